import { blocking, dec, formatDollars, warning, type Finding, type IsoDate } from '@milkpool/figures';
import type { Rates } from '@milkpool/interest';
import { statementOf, type BookedDebt } from './booked-debt';
import { REGIMES_OF_EVENT, type DebtEventRow } from './tables';

export function eventFindings(debt: BookedDebt, today: IsoDate): Finding[] {
  return debt.events.flatMap(({ event, date, source }) => {
    if (!REGIMES_OF_EVENT[event].includes(debt.regime)) {
      const message = `Debt ${debt.debtId} is under ${debt.regime}, which has no ${event}. Leave it out, or change the regime.`;
      return [blocking('event-not-in-regime', message, { ...source, column: 'event' })];
    }
    const message = `${date} is after today. Record the ${event} once it has happened.`;
    return date > today ? [blocking('event-in-future', message, { ...source, column: 'date' })] : [];
  });
}

/** What the sender of a new payment or waiver would not expect it to have done. */
export function outcomeFindings(debt: BookedDebt, added: DebtEventRow, rates: Rates): Finding[] {
  const { event, date, amount, source } = added;
  const { applications, balance } = statementOf(debt, date, rates);
  const place = { ...source, column: 'amount' };
  if (event === 'payment' && dec(balance).lt(0)) {
    const message = `Debt ${debt.debtId} is overpaid by ${formatDollars(dec(balance).neg())} on ${date}.`;
    return [warning('debt-overpaid', message, place)];
  }
  const waived = applications.findLast(({ kind }) => kind === 'waiver')?.amount ?? '0';
  if (event === 'waiver' && dec(waived).isZero()) {
    return [
      blocking('nothing-to-waive', `Debt ${debt.debtId} has no charges to waive on ${date}. Check the date.`, place),
    ];
  }
  if (event === 'waiver' && amount && dec(waived).lt(amount) && sameDayWaivers(debt, date) === 1) {
    const message = `Debt ${debt.debtId} has only ${formatDollars(waived)} of charges to waive on ${date}. Principal cannot be waived.`;
    return [blocking('waiver-too-large', message, place)];
  }
  return [];
}

function sameDayWaivers({ events }: BookedDebt, day: IsoDate): number {
  return events.filter(({ event, date }) => event === 'waiver' && date === day).length;
}
