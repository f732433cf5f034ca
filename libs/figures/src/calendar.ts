import { ChronoUnit, LocalDate, YearMonth } from '@js-joda/core';

/** `2025-03-09`. It has no time zone, and compares as text. */
export type IsoDate = string;

/** `2025-03`. */
export type Month = string;

const ZERO_CODE = '0'.charCodeAt(0);

/** A year outside 1900 to 2199 is taken for a slip. */
export function isMonth(text: string): boolean {
  return /^(19|20|21)\d\d-(0[1-9]|1[0-2])$/.test(text);
}

export function isDate(text: string): boolean {
  if (!/^\d{4}-\d\d-\d\d$/.test(text) || !isMonth(monthOf(text))) return false;
  return dayNumber(text) >= 1 && dayNumber(text) <= daysIn(monthOf(text));
}

export function monthOf(date: IsoDate): Month {
  return date.slice(0, 7);
}

export function yearOf(dateOrMonth: string): number {
  return Number(dateOrMonth.slice(0, 4));
}

/** 1 for January. */
export function monthNumber(dateOrMonth: string): number {
  return Number(dateOrMonth.slice(5, 7));
}

export function dayNumber(date: IsoDate): number {
  // By its digits, since this runs several times for each pickup.
  return (date.charCodeAt(8) - ZERO_CODE) * 10 + date.charCodeAt(9) - ZERO_CODE;
}

export function daysIn(month: Month): number {
  return YearMonth.of(yearOf(month), monthNumber(month)).lengthOfMonth();
}

/** That day of the month, or its last where it has no such day. */
export function dayOf(month: Month, day: number): IsoDate {
  return `${month}-${String(Math.min(day, daysIn(month))).padStart(2, '0')}`;
}

export function lastDayOf(month: Month): IsoDate {
  return dayOf(month, 31);
}

export function addMonths(month: Month, months: number): Month {
  return YearMonth.of(yearOf(month), monthNumber(month)).plusMonths(months).toString();
}

/** Both ends included. */
export function monthRange(first: Month, last: Month): Month[] {
  const months: Month[] = [];
  for (let month = first; month <= last; month = addMonths(month, 1)) months.push(month);
  return months;
}

function localDate(date: IsoDate): LocalDate {
  return LocalDate.of(yearOf(date), monthNumber(date), dayNumber(date));
}

export function addDays(date: IsoDate, days: number): IsoDate {
  return localDate(date).plusDays(days).toString();
}

/** The days after `from` through `to`; negative when `to` is earlier. */
export function daysBetween(from: IsoDate, to: IsoDate): number {
  return localDate(from).until(localDate(to), ChronoUnit.DAYS);
}

/** 1 for Monday to 7 for Sunday. */
export function weekdayOf(date: IsoDate): number {
  return localDate(date).dayOfWeek().value();
}
