import { addDays, groupBy, monthOf, present, sortBy, type IsoDate, type Month } from '@milkpool/figures';
import { assumedPayments, dueDates, type Account, type AssumedPayment, type OrderNumber } from '@milkpool/orders';
import { describeObligation } from './account-lines';
import { accountOf, isBill, obligationOf, standingPayments } from './ledger/handler-entries';
import type { LedgerEntry } from './ledger/ledger-entry.entity';
import type { NewEntry } from './ledger/ledger.service';
import { amountReceived, paymentEntry, reversalEntry } from './payment-entries';

export interface MonthToAssume {
  order: OrderNumber;
  month: Month;
  /** Whether a later month is billed, or about to be, to which later payments may belong. */
  followed: boolean;
}

/** The obligations that one revision billed together. */
interface Bill {
  month: Month;
  due: IsoDate;
  ids: number[];
}

function latestOf(dates: IsoDate[]): IsoDate {
  return dates.reduce((last, date) => (date > last ? date : last));
}

/**
 * The month's bills, oldest first. Those of other assumed months that fall due among them are worked out again too,
 * since a recorded payment must count for one bill only.
 */
function billsToAssume(entries: readonly LedgerEntry[], assumed: readonly LedgerEntry[], month: Month): Bill[] {
  const together = groupBy(entries.filter(isBill), ({ revisionId, date }) => `${revisionId} ${date}`);
  const bills = [...together.values()].map((same) => ({
    month: obligationOf(same[0]).month,
    due: latestOf(same.map((entry) => obligationOf(entry).due)),
    ids: same.map(({ id }) => id),
  }));
  const ownTimes = bills.filter((bill) => bill.month === month).map(({ due }) => monthOf(due));
  const amongOwn = ({ due }: Bill): boolean =>
    ownTimes.some((time) => time <= monthOf(due)) && ownTimes.some((time) => time >= monthOf(due));
  const months = new Set([month, ...assumed.map((entry) => entry.month)]);
  return sortBy(
    bills.filter((bill) => months.has(bill.month) && amongOwn(bill)),
    ({ due }) => due,
  );
}

/** Payments on record count towards a bill until the day before the next one. */
function lastDayFor({ due }: Bill, account: Account, { order, followed }: MonthToAssume): IsoDate {
  if (!followed) return latestOf([addDays(due, 1), ...account.payments.map(({ date }) => date)]);
  return latestOf([due, addDays(dueDates(order, monthOf(due)).announcement, -1)]);
}

function paymentsToAssume(account: Account, bills: readonly Bill[], target: MonthToAssume): AssumedPayment[] {
  const assumed: AssumedPayment[] = [];
  for (const bill of bills) {
    const billed = account.obligations.filter(({ id }) => bill.ids.includes(id));
    const soFar = { ...account, payments: [...account.payments, ...assumed] };
    assumed.push(...assumedPayments(soFar, billed, lastDayFor(bill, account, target)));
  }
  return assumed;
}

function isSame(entry: LedgerEntry, { obligationId, date, amount }: AssumedPayment): boolean {
  return entry.refersTo === obligationId && entry.date === date && amountReceived(entry) === amount;
}

/** What should be assumed for one handler's month, less what has been: new payments, and reversals of stale ones. */
export function assumedEntries(handlerId: string, entries: readonly LedgerEntry[], target: MonthToAssume): NewEntry[] {
  const assumed = standingPayments(entries).filter(({ detail }) => detail.assumed);
  const bills = billsToAssume(entries, assumed, target.month);
  const obligationIds = new Set<number | null>(bills.flatMap(({ ids }) => ids));
  const standing = assumed.filter(({ refersTo }) => obligationIds.has(refersTo));
  const account = accountOf(entries.filter((entry) => !standing.includes(entry)));
  const wanted = paymentsToAssume(account, bills, target);

  const stale = standing.filter((entry) => !wanted.some((payment) => isSame(entry, payment)));
  const missing = wanted.filter((payment) => !standing.some((entry) => isSame(entry, payment)));
  return [
    ...stale.map((entry) => reversalEntry(entry, 'a recorded payment takes the place of this assumed one')),
    ...missing.map(({ date, amount, fund, obligationId }) => {
      const { month } = present(
        bills.find(({ ids }) => ids.includes(obligationId)),
        'the bill',
      );
      return {
        ...paymentEntry({ order: target.order, handlerId, date, amount, fund, reference: null }),
        month,
        refersTo: obligationId,
        description: `Assumed paid: ${describeObligation({ fund, month })}`,
        detail: { assumed: true },
      };
    }),
  ];
}
