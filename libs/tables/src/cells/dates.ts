import { addDays, dayNumber, isDate, isMonth, monthOf, type IsoDate, type Month } from '@milkpool/figures';
import { Unreadable } from './unreadable';

const MONTH_NAMES = 'january february march april may june july august september october november december'.split(' ');

const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const TIME_OF_DAY = /[ t]\d\d?:\d\d(:\d\d(\.\d+)?)? ?([ap]m)? ?(z|utc|[-+]\d\d:?\d\d)?$/;

const DATE_FORMS = [
  /^(?<year>\d{4})([-/.])(?<month>\d\d?|[a-z]+)\2(?<day>\d\d?)$/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)$/,
  /^(?<month>\d\d?)([-/])(?<day>\d\d?)\2(?<year>\d\d|\d{4})$/,
  /^(?<day>\d\d?)(st|nd|rd|th)?[-/ ]?(?<month>[a-z]+)\.?,?[-/ ]?(?<year>\d\d|\d{4})$/,
  /^(?<month>[a-z]+)\.?[-/ ](?<day>\d\d?)(st|nd|rd|th)?(, ?|[-/ ])(?<year>\d\d|\d{4})$/,
];

const MONTH_FORMS = [
  /^(?<year>\d{4})[-/ ](?<month>\d\d?|[a-z]+)$/,
  /^(?<year>\d{4})(?<month>\d\d)$/,
  /^(?<month>\d\d?)[-/.](?<year>\d{4})$/,
  /^(?<month>[a-z]+)\.?,?[-/ ]?'?(?<year>\d\d|\d{4})$/,
];

type Parts = Partial<Record<'year' | 'month' | 'day', string>>;

function partsOf(text: string, forms: RegExp[]): Parts | undefined {
  return forms.map((form) => form.exec(text)?.groups).find(Boolean);
}

function monthFrom({ year = '', month = '' }: Parts): string {
  const century = year.length === 4 ? '' : Number(year) < 70 ? '20' : '19';
  const named = month.length < 3 ? 0 : MONTH_NAMES.findIndex((name) => name.startsWith(month)) + 1;
  return `${century}${year}-${String(named || month).padStart(2, '0')}`;
}

function dateFrom(parts: Parts): string {
  return `${monthFrom(parts)}-${parts.day?.padStart(2, '0')}`;
}

/** The date of a spreadsheet's day number, in the usual system that starts in 1900. */
export function dateOfSerial(serial: number): IsoDate {
  return addDays('1899-12-30', Math.floor(serial));
}

export function readDate(text: string): IsoDate | Unreadable {
  const written = text.toLowerCase().replace(/\s+/g, ' ').replace(WEEKDAY, '').replace(TIME_OF_DAY, '');
  const [, serial] = /^([3-6]\d{4})([.,]\d+)?$/.exec(written) ?? [];
  if (serial) return dateOfSerial(Number(serial));

  const parts = partsOf(written, DATE_FORMS);
  if (!parts) return new Unreadable('is not a date. Write it like 2025-03-09 or 3/9/2025.');
  if (isDate(dateFrom(parts))) return dateFrom(parts);

  const swapped = dateFrom({ year: parts.year, month: parts.day, day: parts.month });
  if (isDate(swapped) && /^\d\d?[-/]/.test(written)) {
    return new Unreadable(
      'has its day first, but dates are read month first. Write every date in the file like 2025-03-09 or 3/9/2025.',
    );
  }
  return new Unreadable('is not a day of the calendar. Check the day, the month and the year.');
}

export function readMonth(text: string): Month | Unreadable {
  const parts = partsOf(text.toLowerCase().replace(/\s+/g, ' '), MONTH_FORMS);
  if (parts && isMonth(monthFrom(parts))) return monthFrom(parts);

  const date = readDate(text);
  if (date instanceof Unreadable) return new Unreadable('is not a month. Write it like 2025-03.');
  // A spreadsheet turns a typed "May-25" into May 25 of the current year, so only the first can stand for its month.
  if (dayNumber(date) !== 1) return new Unreadable('is a day, not a month. Write the month like 2025-03.');
  return monthOf(date);
}
