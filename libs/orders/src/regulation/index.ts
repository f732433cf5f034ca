import type { Finding } from '@milkpool/figures';
import type { Filing } from '../findings/filing';
import type { Market } from '../month/market';
import type { FundObligation, Pool } from '../month/month-result';
import type { PartiallyRegulatedResult } from './regulation-types';

export * from './regulation-types';

export interface SettledPlants {
  obligations: FundObligation[];
  findings: Finding[];
  result: PartiallyRegulatedResult[];
}

export function reviewRegulation(_filing: Filing): Finding[] {
  return [];
}

export function settlePartiallyRegulated(_market: Market, _pool: Pool): SettledPlants {
  return { obligations: [], findings: [], result: [] };
}

export function partiallyRegulatedSummary(_plants: readonly PartiallyRegulatedResult[]): Record<string, unknown> {
  return {};
}
