import { formatDollars, groupBy, indexBy, warning, dec, type Finding, type Line } from '@milkpool/figures';
import type { Filing } from '../findings/filing';
import type { Market } from '../month/market';
import type { FundObligation } from '../month/month-result';
import type { CreditFundResult, CreditsResult } from './credits-types';
import { CREDIT_FUNDS } from './funds/fund-terms';
import { fundObligations } from './funds/obligations';
import { reviewFund } from './funds/review-fund';
import { settleFund } from './funds/settle-fund';
import { reimburse } from './hurricane/reimbursement';
import { reviewSurcharge } from './hurricane/surcharge';
import { settlePlantCredits } from './plant-credits/plant-credits';
import { creditRules } from './rules';

export interface SettledCredits {
  /** By report: the credits that come off its value, as negative lines keyed `credit.<kind>…`. */
  valueLines: Map<string, Line[]>;
  obligations: FundObligation[];
  findings: Finding[];
  result: CreditsResult;
}

export function reviewCredits(filing: Filing): Finding[] {
  const findings = [...reviewFund('delivery', filing), ...reviewFund('transportation', filing)];
  // Both funds may miss the same price, date or county.
  const distinct = indexBy(findings, (finding) => JSON.stringify(finding)).values();
  return [...distinct, ...reviewSurcharge(filing.facts)];
}

function shortfallWarning({ kind, due, paid, proration }: CreditFundResult): Finding[] {
  if (dec(paid).gte(due)) return [];
  const message =
    `${CREDIT_FUNDS[kind].credit}s of ${formatDollars(due)} are due, and the fund pays ${formatDollars(paid)}: ` +
    `${proration.paidPct}% of each claim (${proration.cite}).`;
  return [warning('credits-prorated', message)];
}

export function settleCredits(market: Market): SettledCredits {
  const { month, rules: order } = market.input;
  const rules = creditRules(order.order, month);
  const funds = rules.funds.map((fund) => ({ rules: fund, result: settleFund(fund, market) }));
  const { plantCredits, eligibleMilk } = rules.plantCredits
    ? settlePlantCredits(rules.plantCredits, market)
    : { plantCredits: [], eligibleMilk: [] };
  const hurricane = rules.hurricane && reimburse(rules.hurricane, market);

  const byReport = groupBy([...plantCredits, ...(hurricane?.valueLines ?? [])], ({ reportId }) => reportId);
  return {
    valueLines: new Map([...byReport].map(([reportId, credits]) => [reportId, credits.map(({ line }) => line)])),
    obligations: funds.flatMap((fund) => fundObligations(fund.rules, fund.result, month)),
    findings: [...funds.flatMap(({ result }) => shortfallWarning(result)), ...(hurricane?.findings ?? [])],
    result: {
      funds: funds.map(({ result }) => result),
      plantCredits,
      eligibleMilk,
      hurricane: hurricane?.result ?? null,
    },
  };
}
