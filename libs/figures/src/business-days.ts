import { allForYear } from '@18f/us-federal-holidays';
import { addDays, weekdayOf, yearOf, type IsoDate } from './calendar';

const holidaysByYear = new Map<number, Set<IsoDate>>();

function holidaysIn(year: number): Set<IsoDate> {
  let holidays = holidaysByYear.get(year);
  if (!holidays) {
    // A New Year's Day that falls on a Saturday is observed in the year before.
    holidays = new Set([...allForYear(year), ...allForYear(year + 1)].map((holiday) => holiday.dateString));
    holidaysByYear.set(year, holidays);
  }
  return holidays;
}

export function isBusinessDay(date: IsoDate): boolean {
  return weekdayOf(date) <= 5 && !holidaysIn(yearOf(date)).has(date);
}

/** The date itself, or the next federal business day (§ 1000.90). */
export function onBusinessDay(date: IsoDate): IsoDate {
  return isBusinessDay(date) ? date : onBusinessDay(addDays(date, 1));
}

export function addBusinessDays(date: IsoDate, days: number): IsoDate {
  let result = date;
  for (let counted = 0; counted < days; counted++) result = onBusinessDay(addDays(result, 1));
  return result;
}
