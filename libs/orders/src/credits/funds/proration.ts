import {
  addMonths,
  dec,
  fixed,
  max,
  min,
  money,
  shareOut,
  sumBy,
  ZERO,
  type Decimal,
  type Exact,
  type IsoDate,
  type Month,
} from '@milkpool/figures';
import type { Claimant } from '../credits-types';
import type { FundRules } from '../rules';
import { fundDates } from './fund-terms';

export type AmountsDue = readonly (readonly [handlerId: string, due: Decimal])[];

/** § .84(d)(1) and (2): in full if the fund holds enough, and otherwise all that it holds, pro rata. */
export function prorate(dues: AmountsDue, available: Decimal): Claimant[] {
  const payable = min(
    max(available, ZERO),
    sumBy(dues, ([, due]) => due),
  );
  const shares = shareOut(payable, dues, 2);
  return dues.map(([handlerId, due]) => ({ handlerId, due: money(due), paid: money(shares.get(handlerId) ?? ZERO) }));
}

/** What the proration among these claimants pays of an amount. */
function proratedAs(claimants: readonly Claimant[], amount: Decimal): Decimal {
  const allDue = sumBy(claimants, ({ due }) => due);
  return allDue.isZero() ? amount : amount.times(sumBy(claimants, ({ paid }) => paid)).div(allDue);
}

export function paidPct(claimants: readonly Claimant[]): Exact {
  return fixed(proratedAs(claimants, dec(100)), 4);
}

/** § .84(d)(3): a claim that an audit changes is paid at the final percentage, and no other handler's payment moves. */
export function atFinalProration(dues: AmountsDue, final: readonly Claimant[]): Claimant[] {
  return dues.map(([handlerId, due]) => {
    const unchanged = final.find((claimant) => claimant.handlerId === handlerId && due.eq(claimant.due));
    return unchanged ?? { handlerId, due: money(due), paid: money(proratedAs(final, due)) };
  });
}

export interface RevisionTiming {
  today: IsoDate;
  /** The day of the month's latest revision. */
  lastClosedOn: IsoDate;
  nextMonthClosed: boolean;
}

/**
 * § .84(d)(2): the first computation after the last day for adjusted requests is the final one. Without one, the
 * proration stands once the next month has drawn on the fund, or the day for remedial payments has passed.
 */
export function isProrationFinal(rules: FundRules, month: Month, timing: RevisionTiming): boolean {
  const recalculated = timing.lastClosedOn > fundDates(rules, month).adjustedRequests;
  return recalculated || timing.nextMonthClosed || timing.today > fundDates(rules, addMonths(month, 1)).fromFund;
}
