import { dec, money, shareOut, sortedGroups, sumBy, type Decimal, type Month } from '@milkpool/figures';
import type { FundObligation } from '../../month/month-result';
import type { CreditFundResult } from '../credits-types';
import type { FundRules } from '../rules';
import { CREDIT_FUNDS, fundDates } from './fund-terms';
import { dueOn } from './settle-fund';

interface Part {
  handlerId: string;
  reportId: string;
  amount: Decimal;
}

/** A claimant's payment is spread over the reports of the plants that received its milk. */
function payments({ claims, claimants }: CreditFundResult): Part[] {
  return claimants.flatMap(({ handlerId, paid }) => {
    const own = claims.filter((claim) => claim.handlerId === handlerId);
    const weights = sortedGroups(own, ({ plantId }) => plantId).map(
      ([id, atPlant]) => [id, sumBy(atPlant, dueOn)] as const,
    );
    return [...shareOut(dec(paid).neg(), weights, 2)].map(([reportId, amount]) => ({ handlerId, reportId, amount }));
  });
}

/** §§ .80 and .84(a): what a handler is due from the fund is offset against what it owes the fund. */
export function fundObligations(rules: FundRules, fund: CreditFundResult, month: Month): FundObligation[] {
  const dates = fundDates(rules, month);
  const assessed = fund.assessments.map(({ handlerId, reportId, line }) => ({
    handlerId,
    reportId,
    amount: dec(line.amount),
  }));
  const parts = [...assessed, ...payments(fund)].filter(({ amount }) => !amount.isZero());
  const netOf = (some: readonly Part[]): Decimal => sumBy(some, ({ amount }) => amount);

  return sortedGroups(parts, ({ handlerId }) => handlerId).map(([handlerId, own]) => {
    const net = netOf(own);
    const byReport = sortedGroups(own, ({ reportId }) => reportId).map(([id, its]) => [id, money(netOf(its))] as const);
    return {
      handlerId,
      fund: CREDIT_FUNDS[rules.kind].fund,
      basis: 'pool',
      amount: money(net),
      due: net.lt(0) ? dates.fromFund : dates.toFund,
      cite: net.lt(0) ? rules.cites.payment : rules.cites.assessment,
      byReport: Object.fromEntries(byReport),
    };
  });
}
