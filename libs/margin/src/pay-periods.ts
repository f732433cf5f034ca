import {
  addMonths,
  dayOf,
  monthNumber,
  monthOf,
  monthRange,
  yearOf,
  type IsoDate,
  type Month,
} from '@milkpool/figures';
import { FIRST_YEAR, programFor, type Program } from './programs';

/** The months whose margins are averaged for one payment: two through 2017, then one. */
export interface PayPeriod {
  first: Month;
  last: Month;
}

/** FSA also published MPP margins for the last months of 2013, before any coverage was sold. */
export const FIRST_MARGIN_YEAR = FIRST_YEAR - 1;

export function programOfMonth(month: Month): Program {
  const year = yearOf(month);
  return programFor(year === FIRST_MARGIN_YEAR ? FIRST_YEAR : year);
}

export function payPeriodOf(month: Month): PayPeriod {
  const months = programOfMonth(month).monthsInPayPeriod;
  const first = addMonths(month, -((monthNumber(month) - 1) % months));
  return { first, last: addMonths(first, months - 1) };
}

export function payPeriodsOf(year: number): PayPeriod[] {
  return monthRange(`${year}-01`, `${year}-12`)
    .filter((month) => payPeriodOf(month).first === month)
    .map(payPeriodOf);
}

/** The first day of the pay period after the one that holds the date. */
export function nextPayPeriodStart(date: IsoDate): IsoDate {
  return dayOf(addMonths(payPeriodOf(monthOf(date)).last, 1), 1);
}
