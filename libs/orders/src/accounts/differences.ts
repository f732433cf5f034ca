import { dec, sortedGroups, sumBy, type Decimal, type IsoDate } from '@milkpool/figures';
import type { FundObligation } from '../month';
import type { DueDates } from '../rules';

/** What a revision changes in one handler's obligation to one fund. */
export interface Difference extends Pick<FundObligation, 'handlerId' | 'fund' | 'basis' | 'cite'> {
  /** It arises from a report filed late, and so is due as if on time, § 1000.78. */
  late: boolean;
  /** Positive: the handler owes more. */
  amount: Decimal;
}

export function differences(
  revised: readonly FundObligation[],
  previous: readonly FundObligation[],
  lateReportIds: readonly string[],
): Difference[] {
  const signed = [
    ...revised.map((obligation) => ({ obligation, sign: 1 })),
    ...previous.map((obligation) => ({ obligation, sign: -1 })),
  ];
  const ofLateReports = ({ byReport }: FundObligation): Decimal =>
    sumBy(
      Object.entries(byReport).filter(([reportId]) => lateReportIds.includes(reportId)),
      ([, amount]) => amount,
    );

  return sortedGroups(signed, ({ obligation }) =>
    JSON.stringify([obligation.handlerId, obligation.fund, obligation.basis]),
  ).flatMap(([, versions]) => {
    const { handlerId, fund, basis, cite } = versions[0].obligation;
    const whole = sumBy(versions, ({ obligation, sign }) => dec(obligation.amount).times(sign));
    const late = sumBy(versions, ({ obligation, sign }) => ofLateReports(obligation).times(sign));
    return [
      { handlerId, fund, basis, cite, late: true, amount: late },
      { handlerId, fund, basis, cite, late: false, amount: whole.minus(late) },
    ].filter(({ amount }) => !amount.isZero());
  });
}

/** The day of a month's calendar on which such an amount is paid, §§ .71, .72, 1000.76, .85 and .86. */
export function paymentDate(dates: DueDates, { basis, amount }: Pick<Difference, 'basis' | 'amount'>): IsoDate {
  if (basis === 'partially_regulated') return dates.partiallyRegulated;
  return amount.isNeg() ? dates.fromFund : dates.toFund;
}
