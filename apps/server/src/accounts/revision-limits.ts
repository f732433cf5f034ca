import {
  addMonths,
  blocking,
  formatDollars,
  monthOf,
  sortedGroups,
  sumBy,
  type Decimal,
  type Finding,
  type IsoDate,
  type Month,
} from '@milkpool/figures';
import { replayAccount, twoYearLimit, type LimitedObligation } from '@milkpool/orders';
import { accountOf } from './ledger/handler-entries';
import type { LedgerEntry } from './ledger/ledger-entry.entity';
import type { NewEntry } from './ledger/ledger.service';
import type { RevisionToPost } from './revision-entries';

export interface LimitFacts {
  revision: RevisionToPost;
  today: IsoDate;
  /** The day on which the month was first closed in this system. */
  firstRecordedOn: IsoDate;
  /** The order's entries before this revision. */
  entries: readonly LedgerEntry[];
}

function latest(first: Month, ...rest: Month[]): Month {
  return rest.reduce((last, month) => (month > last ? month : last), first);
}

/** When the handler last paid towards the month. A bill that is still open can be lowered at any time. */
function lastPaidIn(own: readonly LedgerEntry[], month: Month, today: IsoDate): Month {
  const { debits, settlements } = replayAccount(accountOf(own), today);
  if (debits.some(({ obligation }) => obligation?.month === month)) return monthOf(today);
  const paid = settlements.filter(({ debit }) => debit.obligation?.month === month);
  return latest(month, ...paid.map(({ date }) => monthOf(date)));
}

/** A month loaded as history, after its own time, starts each limit on the day that it was loaded. */
function limitedAs(handlerId: string, change: Decimal, facts: LimitFacts): LimitedObligation {
  const { revision, today, firstRecordedOn } = facts;
  const { month } = revision;
  const own = facts.entries.filter((entry) => entry.handlerId === handlerId);
  const reportsDueIn = addMonths(month, 1);
  const loadedIn = monthOf(firstRecordedOn) > reportsDueIn ? monthOf(firstRecordedOn) : month;

  if (change.gt(0)) {
    const lateReports = own.filter((entry) => entry.month === month && entry.detail.lateReport);
    const lateIn = lateReports.map(({ recordedOn }) => monthOf(recordedOn));
    return { kind: 'owed', reportReceivedIn: latest(reportsDueIn, loadedIn, ...lateIn) };
  }
  const revised = revision.obligations.filter((obligation) => obligation.handlerId === handlerId);
  return sumBy(revised, ({ amount }) => amount).isNeg()
    ? { kind: 'claim', milkReceivedIn: loadedIn }
    : { kind: 'refund', paidIn: latest(loadedIn, lastPaidIn(own, month, today)) };
}

/** The handlers whose net adjustment § 1000.28 bars. A late report is received today, so nothing in it is barred. */
export function barredAdjustments(adjustments: readonly NewEntry[], facts: LimitFacts): Finding[] {
  const audited = adjustments.filter(({ detail }) => !detail?.lateReport);
  return sortedGroups(audited, ({ handlerId }) => handlerId ?? '').flatMap(([handlerId, own]) => {
    const change = sumBy(own, ({ amount }) => amount);
    if (change.isZero()) return [];
    const { lastDay, cite } = twoYearLimit(limitedAs(handlerId, change, facts), facts.revision.limitException ?? {});
    if (lastDay === null || facts.today <= lastDay) return [];

    const amount = formatDollars(change.abs());
    const message = change.gt(0)
      ? `Handler ${handlerId} would owe ${amount} more, but its obligation ended on ${lastDay} (${cite}). ` +
        'Give the date of a written notice or of a demand for records made by then, or state that there was fraud.'
      : `Handler ${handlerId} would be due ${amount}, but its claim ended on ${lastDay} (${cite}). ` +
        'Give the date of a petition filed by then.';
    return [blocking('two-year-limit', message, { handlerId })];
  });
}
