import { isDate, isMonth, type IsoDate, type Month } from '@milkpool/figures';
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
