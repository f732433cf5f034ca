import { exact, exactSumBy, money, moneyProduct, sumBy, type Decimal, type DecimalLike, type Exact } from './decimal';
import type { Source } from './refusal';

export type Unit = 'lb' | 'cwt' | 'share';

/** An amount of money that explains itself. It is plain data, stored and shown as it is. */
export interface Line {
  /** Stable and unique within its list, so that two revisions can be compared: `class1.skim`. */
  key: string;
  label: string;
  /** The paragraph: `§ 1126.60(a)(1)`. */
  cite: string;
  quantity?: Exact;
  unit?: Unit;
  /** Dollars per unit. */
  rate?: Exact;
  amount: Exact;
  /** References to the figures that this one was worked from. */
  from?: string[];
  /** The rows that it was read from. */
  sources?: Source[];
}

type Heading = Pick<Line, 'key' | 'label' | 'cite' | 'from' | 'sources'>;

/** Quantity times rate, rounded to the cent. */
export function line(parts: Heading & { quantity: DecimalLike; unit: Unit; rate: DecimalLike }): Line {
  const { key, label, cite, unit, from, sources } = parts;
  const quantity = exact(parts.quantity);
  const rate = exact(parts.rate, unit === 'lb' ? 4 : 2);
  // Spelled out, because a spread here is a fifth of the time that a large month takes.
  const made: Line = { key, label, cite, quantity, unit, rate, amount: moneyProduct(quantity, rate) };
  if (from) made.from = from;
  if (sources) made.sources = sources;
  return made;
}

/** An amount that is not a quantity times a rate. */
export function amountLine(parts: Heading & { amount: DecimalLike }): Line {
  return { ...parts, amount: money(parts.amount) };
}

export function totalOf(lines: Iterable<Line>): Decimal {
  return sumBy(lines, (each) => each.amount);
}

/** The same written out. */
export function amountOf(lines: readonly Line[]): Exact {
  return exactSumBy(lines, (each) => each.amount, 2);
}

/** One step of a calculation whose result need not be money: a price, a percentage, a count of days. */
export interface Step {
  label: string;
  cite: string;
  /** The arithmetic, with its figures: `(2.2854 − 0.1715) × 1.211`. */
  working?: string;
  value: string;
}
