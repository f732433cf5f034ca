import type { Finding, Line } from '@milkpool/figures';
import type { Filing } from '../findings/filing';
import type { Market } from '../month/market';
import type { FundObligation } from '../month/month-result';
import type { CreditsResult } from './credits-types';

export * from './credits-types';

export interface SettledCredits {
  /** By report: the credits that come off its value, as negative lines keyed `credit.<kind>…`. */
  valueLines: Map<string, Line[]>;
  obligations: FundObligation[];
  findings: Finding[];
  result: CreditsResult;
}

export function reviewCredits(_filing: Filing): Finding[] {
  return [];
}

export function settleCredits(_market: Market): SettledCredits {
  return { valueLines: new Map(), obligations: [], findings: [], result: {} };
}

export function creditsSummary(_credits: CreditsResult): Record<string, unknown> {
  return {};
}

export function reportCreditsSummary(_credits: CreditsResult, _reportId: string): Record<string, unknown> {
  return {};
}
