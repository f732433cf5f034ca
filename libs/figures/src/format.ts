import { dayNumber, monthNumber, yearOf, type IsoDate, type Month } from './calendar';
import { exact, money, type DecimalLike } from './decimal';

/** `1,234,567.5`, with the places that a written figure already has. */
export function formatFigure(value: DecimalLike): string {
  const [whole = '', fraction] = (typeof value === 'string' ? value : exact(value)).split('.');
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, ',');
  return fraction === undefined ? grouped : `${grouped}.${fraction}`;
}

/** `-1,234,567.89` */
export function formatMoney(value: DecimalLike): string {
  return formatFigure(money(value));
}

/** `-$1,234,567.89` */
export function formatDollars(value: DecimalLike): string {
  return formatMoney(value).replace(/^-?/, '$&$$');
}

const MONTH_NAMES = 'January February March April May June July August September October November December'.split(' ');

/** `March 2025` */
export function formatMonth(month: Month): string {
  return `${MONTH_NAMES[monthNumber(month) - 1]} ${yearOf(month)}`;
}

/** `March 9, 2025` */
export function formatDate(date: IsoDate): string {
  return `${MONTH_NAMES[monthNumber(date) - 1]} ${dayNumber(date)}, ${yearOf(date)}`;
}

/** `1 report`, `7,000 reports` */
export function formatCount(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatFigure(count)} ${count === 1 ? noun : plural}`;
}
