import { max, min, type Decimal, type Line, type Step } from '@milkpool/figures';
import type { Market } from '../../month/market';
import type { AllocationRow, Pool } from '../../month/month-result';
import type { PartiallyRegulatedResult } from '../regulation-types';

/** What one of the options of § 1000.76 comes to. */
export interface Payment {
  steps: Step[];
  lines: Line[];
  allocation?: AllocationRow[];
  owedElsewhere?: PartiallyRegulatedResult['owedElsewhere'];
}

export function notBelowLowestClass({ prices }: Market, price: Decimal | string): Decimal {
  const classes = prices.milkAt(null);
  return max(price, min(classes[1], classes[2], classes[3], classes[4]));
}

export function uniformPriceAt(market: Market, pool: Pool, plantId: string): Decimal {
  return notBelowLowestClass(market, market.prices.adjustmentAt(plantId).plus(pool.uniformPrice));
}
