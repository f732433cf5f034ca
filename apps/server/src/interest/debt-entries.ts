import {
  dec,
  groupBy,
  lastDayOf,
  money,
  monthOf,
  monthRange,
  present,
  sortBy,
  sumBy,
  type DecimalLike,
  type Exact,
  type IsoDate,
} from '@milkpool/figures';
import { CHARGE_LABELS, chargeMovements, type Rates } from '@milkpool/interest';
import type { DebtEntry } from '../accounts/other-debts.service';
import { enteredOn, statementOf, type BookedDebt } from './booked-debt';

export function referenceOf(debtId: string): string {
  return `debt:${debtId}`;
}

/** Positive when the handler owes. */
export function signed({ direction }: Pick<BookedDebt, 'direction'>, amount: DecimalLike): Exact {
  return money(direction === 'payable' ? dec(amount).neg() : amount);
}

/** Charges are struck at each event and month's end so far, and on any other days that are asked for. */
export function chargeDates(debt: BookedDebt, today: IsoDate, others: readonly IsoDate[]): IsoDate[] {
  const entered = enteredOn(debt);
  const monthEnds = monthRange(monthOf(entered), monthOf(today)).map(lastDayOf);
  const dates = new Set([...monthEnds, ...debt.events.map(({ date }) => date), ...others]);
  return [...dates].filter((date) => date >= entered).sort();
}

/** All that the ledger should hold for a debt through a day. */
export function entriesOf(debt: BookedDebt, through: IsoDate, dates: readonly IsoDate[], rates: Rates): DebtEntry[] {
  const { order, handlerId, debtId, regime, events } = debt;
  const statements = dates.filter((date) => date <= through).map((date) => statementOf(debt, date, rates));
  const applications = statements.at(-1)?.applications ?? [];
  const waivers = sortBy(
    events.filter(({ event }) => event === 'waiver'),
    ({ date }) => date,
  );

  const entries: Omit<DebtEntry, 'order' | 'handlerId' | 'reference' | 'regime'>[] = [
    { kind: 'debt', date: enteredOn(debt), description: `${debtId}: ${debt.description}`, amount: debt.amount },
    ...chargeMovements(statements).map(({ date, charge, cite, days, ratePct, amount }) => ({
      kind: 'interest' as const,
      date,
      description: `${CHARGE_LABELS[charge]} on ${debtId}`,
      cite: cite ?? undefined,
      days: days ?? undefined,
      ratePct: ratePct ?? undefined,
      amount,
    })),
    ...applications
      .filter(({ kind }) => kind === 'waiver')
      .map(({ date, amount }, index) => ({
        kind: 'interest' as const,
        date,
        description: `Waived on ${debtId}: ${present(waivers[index], 'a waiver').reason}`,
        amount: money(dec(amount).neg()),
      })),
    ...applications
      .filter(({ kind }) => kind === 'payment')
      .map(({ date, amount }) => ({
        kind: 'debt_payment' as const,
        date,
        description: `Payment on ${debtId}`,
        amount: money(dec(amount).neg()),
      })),
  ];
  const shared = { order, handlerId, reference: referenceOf(debtId), regime };
  return entries
    .filter(({ date }) => date <= through)
    .map((entry) => ({ ...shared, ...entry, amount: signed(debt, entry.amount) }));
}

/** What to post so that the ledger comes to what it should hold. A correction keeps the date of what it corrects. */
export function differences(wanted: readonly DebtEntry[], posted: readonly DebtEntry[]): DebtEntry[] {
  const reversed = posted.map((entry) => ({
    ...entry,
    amount: money(dec(entry.amount).neg()),
    days: entry.days && -entry.days,
  }));
  const groups = groupBy([...wanted, ...reversed], ({ handlerId, regime, kind, date, description, ratePct }) =>
    JSON.stringify([handlerId, regime, kind, date, description, ratePct]),
  );
  const entries = [...groups.values()].map((group) => {
    const days = group.reduce((count, entry) => count + (entry.days ?? 0), 0);
    return { ...group[0], days: days || undefined, amount: money(sumBy(group, ({ amount }) => amount)) };
  });
  return sortBy(
    entries.filter(({ amount }) => !dec(amount).isZero()),
    ({ date }) => date,
  );
}
