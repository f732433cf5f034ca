import {
  addDays,
  addMonths,
  cents,
  dayNumber,
  dayOf,
  monthOf,
  percentOf,
  Refusal,
  yearOf,
  type Decimal,
  type IsoDate,
} from '@milkpool/figures';

export const LATE_CHARGE_CITE = '§ 1000.78';
export const LATE_CHARGE_PCT = '1';

/** Past this, a compounded balance would outgrow the digits that keep it exact. */
const MOST_YEARS_OVERDUE = 500;

export function lateChargeOn(unpaid: Decimal): Decimal {
  return cents(percentOf(LATE_CHARGE_PCT, unpaid));
}

/** Charges fall on the day after the due date and on that day of each later month, or its last day. */
export function nextChargeDate(due: IsoDate, after: IsoDate): IsoDate {
  const first = addDays(due, 1);
  if (after < first) return first;
  if (yearOf(after) - yearOf(due) >= MOST_YEARS_OVERDUE) {
    throw new Refusal(`Late charges are computed for at most ${MOST_YEARS_OVERDUE} years. Ask for an earlier date.`);
  }
  const thisMonth = dayOf(monthOf(after), dayNumber(first));
  return thisMonth > after ? thisMonth : dayOf(addMonths(monthOf(after), 1), dayNumber(first));
}
