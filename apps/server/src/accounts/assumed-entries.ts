import { addDays, groupBy, monthOf, type IsoDate, type Month } from '@milkpool/figures';
import { assumedPayments, dueDates, type Account, type AssumedPayment, type OrderNumber } from '@milkpool/orders';
import { describeObligation } from './account-lines';
import { accountOf, isBill, standingPayments } from './ledger/handler-entries';
import type { LedgerEntry } from './ledger/ledger-entry.entity';
import type { NewEntry } from './ledger/ledger.service';
import { amountReceived, paymentEntry, reversalEntry } from './payment-entries';

export interface MonthToAssume {
  order: OrderNumber;
  month: Month;
  /** Whether a later month is billed, or about to be, to which later payments may belong. */
  followed: boolean;
}

function latestOf(dates: IsoDate[]): IsoDate {
  return dates.reduce((last, date) => (date > last ? date : last));
}

/** Payments on record count towards a bill until the day before the next one. */
function lastDayFor(due: IsoDate, account: Account, { order, followed }: MonthToAssume): IsoDate {
  if (!followed) return latestOf([addDays(due, 1), ...account.payments.map(({ date }) => date)]);
  return latestOf([due, addDays(dueDates(order, monthOf(due)).announcement, -1)]);
}

function paymentsToAssume(entries: readonly LedgerEntry[], target: MonthToAssume): AssumedPayment[] {
  const account = accountOf(entries);
  const bills = entries.filter((entry) => isBill(entry) && entry.month === target.month);
  const assumed: AssumedPayment[] = [];
  for (const together of groupBy(bills, ({ revisionId, date }) => `${revisionId} ${date}`).values()) {
    const billed = account.obligations.filter(({ id }) => together.some((bill) => bill.id === id));
    const lastDay = lastDayFor(latestOf(billed.map(({ due }) => due)), account, target);
    const payments = assumedPayments(account, billed, lastDay);
    account.payments.push(...payments);
    assumed.push(...payments);
  }
  return assumed;
}

/** What should be assumed for one handler's month, less what has been: new payments, and reversals of stale ones. */
export function assumedEntries(handlerId: string, entries: readonly LedgerEntry[], target: MonthToAssume): NewEntry[] {
  const { order, month } = target;
  const standing = standingPayments(entries).filter((entry) => entry.detail.assumed && entry.month === month);
  const wanted = paymentsToAssume(
    entries.filter((entry) => !standing.includes(entry)),
    target,
  );
  const same = (entry: LedgerEntry, payment: AssumedPayment): boolean =>
    entry.refersTo === payment.obligationId && entry.date === payment.date && amountReceived(entry) === payment.amount;

  const stale = standing.filter((entry) => !wanted.some((payment) => same(entry, payment)));
  const missing = wanted.filter((payment) => !standing.some((entry) => same(entry, payment)));
  return [
    ...stale.map((entry) => reversalEntry(entry, 'a recorded payment takes the place of this assumed one')),
    ...missing.map(({ date, amount, fund, obligationId }) => ({
      ...paymentEntry({ order, handlerId, date, amount, fund, reference: null }),
      month,
      refersTo: obligationId,
      description: `Assumed paid: ${describeObligation({ fund, month })}`,
      detail: { assumed: true },
    })),
  ];
}
