import { assertPoundsConserved } from '../classification/allocation-table';
import { classifyMarket } from '../classification/classify-market';
import type { ClassifiedReport } from '../classification/classify-report';
import { lowestPricedClass, PriceMap } from '../value/price-map';
import type { Directory } from './directory';
import type { MonthInput } from './month-input';
import type { Report } from './reports';

/** A month with its milk classified, from which every sum of money follows. */
export interface Market {
  input: MonthInput;
  directory: Directory;
  prices: PriceMap;
  reports: ClassifiedReport[];
}

export function marketOf(input: MonthInput, directory: Directory, filed: readonly Report[]): Market {
  const prices = new PriceMap(input, directory);
  const lowestPriced = lowestPricedClass(prices.milkAt(null));
  const reports = classifyMarket(filed, { facts: input, directory, lowestPriced });
  reports.forEach(assertPoundsConserved);
  return { input, directory, prices, reports };
}
