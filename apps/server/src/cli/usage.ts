import { isDate, isMonth, money, type Exact, type IsoDate, type Month } from '@milkpool/figures';
import { ORDER_NUMBERS, type OrderNumber } from '@milkpool/orders';
import { InvalidArgumentError } from 'commander';

const LARGEST_ID = 2 ** 31 - 1;

/** For `.addHelpText('after', …)`. */
export function examples(...commandLines: string[]): string {
  const heading = commandLines.length === 1 ? 'Example' : 'Examples';
  return `\n${heading}:\n${commandLines.map((line) => `  ${line}`).join('\n')}`;
}

// Parsers for options and arguments. What they refuse is a wrong call.

export function parseOrder(text: string): OrderNumber {
  const order = ORDER_NUMBERS.find((each) => String(each) === text);
  if (order === undefined) throw new InvalidArgumentError(`The orders are ${ORDER_NUMBERS.join(', ')}.`);
  return order;
}

export function parseMonth(text: string): Month {
  if (!isMonth(text)) throw new InvalidArgumentError('Write a month like 2025-03.');
  return text;
}

export function parseDate(text: string): IsoDate {
  if (!isDate(text)) throw new InvalidArgumentError('Write a date like 2025-03-09.');
  return text;
}

/** An id, a revision, a limit. */
export function parseCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text) || Number(text) > LARGEST_ID) {
    throw new InvalidArgumentError('Write a whole number, 1 or more.');
  }
  return Number(text);
}

/** Money in either direction. */
export function parseAmount(text: string): Exact {
  if (!/^-?\d{1,13}(\.\d\d?)?$/.test(text)) throw new InvalidArgumentError('Write dollars and cents like 1250.75.');
  return money(text);
}

/** Money that cannot be negative. */
export function parseDollars(text: string): Exact {
  if (!/^\d{1,12}(\.\d{1,2})?$/.test(text)) throw new InvalidArgumentError('Write dollars and cents, like 25000.00.');
  return text;
}

export function parsePounds(text: string): Exact {
  if (!/^\d{1,13}(\.\d{1,4})?$/.test(text)) throw new InvalidArgumentError('Write pounds like 48000, with no commas.');
  return text;
}

export function parseYear(text: string): number {
  if (!/^\d{4}$/.test(text)) throw new InvalidArgumentError('Write a year like 2025.');
  return Number(text);
}

export function parseText(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('It cannot be empty.');
  return text.trim();
}

export function parseReason(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('Say why, for the record.');
  return text.trim();
}
