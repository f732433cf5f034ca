import { dec, exact, formatFigure, placesOf, type Exact, type IsoDate, type Month } from '@milkpool/figures';
import { readDate, readMonth } from './cells/dates';
import { readNumber, SPREADSHEET_DIGITS, type DecimalMark, type NumberUnit } from './cells/numbers';
import { readFips, readIdentifier, readYesNo } from './cells/text';
import { Unreadable } from './cells/unreadable';
import { listed, looseName } from './names';

export type CellValue = string | number | boolean | null;

export type ColumnKind = 'text' | 'id' | 'decimal' | 'integer' | 'date' | 'month' | 'yes_no' | 'choice';

export interface ColumnOptions {
  /** The name in a file's header. By default, the column's key in snake case. */
  header?: string;
  /** The name on a page. By default, the header in words. */
  label?: string;
  /** Other headers that mean this column. Case, spacing and punctuation do not matter. */
  aliases?: readonly string[];
  /** One sentence for whoever fills it in. */
  help?: string;
}

export interface ColumnTraits extends ColumnOptions {
  kind: ColumnKind;
  unit?: NumberUnit;
  /** Whether a totals row is checked against this column's sum. */
  summed?: boolean;
  /** Whether its cells show how the file marks decimals. */
  numeric?: boolean;
  choices?: readonly string[];
  /** What an identifier names, so that lost leading zeros can be put back. */
  refers?: string;
}

type CellReader<T> = (text: string, mark: DecimalMark) => T | Unreadable;

/** A typed column. It is required until `optional` or `default` says what an empty or absent cell means. */
export class Column<T extends CellValue = CellValue> {
  constructor(
    readonly traits: ColumnTraits,
    readonly read: CellReader<T>,
    readonly whenEmpty?: T,
  ) {}

  get required(): boolean {
    return this.whenEmpty === undefined;
  }

  optional(): Column<T | null> {
    return new Column<T | null>(this.traits, this.read, null);
  }

  default(value: T): Column<T> {
    return new Column(this.traits, this.read, value);
  }
}

interface DecimalOptions extends ColumnOptions {
  /** The sign that a cell may carry: `$`, `lb` or `%`. */
  unit?: NumberUnit;
  min?: Exact;
  max?: Exact;
  /** The most decimal places. More are refused, never rounded. */
  places?: number;
  /** Values are padded to this many places. */
  leastPlaces?: number;
  summed?: boolean;
}

/** Compares by floating point where the two are plainly apart, which spares a Decimal for almost every cell. */
function exceeds(a: Exact, b: Exact): boolean {
  return Number(a) === Number(b) ? dec(a).gt(b) : Number(a) > Number(b);
}

function readDecimal(text: string, mark: DecimalMark, options: DecimalOptions): Exact | Unreadable {
  const { unit, min, max, places, leastPlaces = 0 } = options;
  let value = readNumber(text, mark, unit);
  if (value instanceof Unreadable) return value;

  if (value.length > SPREADSHEET_DIGITS + 1) value = exact(dec(value).toSignificantDigits(SPREADSHEET_DIGITS));
  if (places !== undefined && placesOf(value) > places) {
    return new Unreadable(places ? `has more than ${places} decimal places. Round it.` : 'must be a whole number.');
  }
  if (min !== undefined && exceeds(min, value)) {
    return new Unreadable(`${min === '0' ? 'cannot be negative' : `is below ${formatFigure(min)}`}. Check the figure.`);
  }
  if (max !== undefined && exceeds(value, max)) {
    return new Unreadable(`is above ${formatFigure(max)}. Check the figure and its unit.`);
  }
  return placesOf(value) < leastPlaces ? exact(value, leastPlaces) : value;
}

function decimal(options: DecimalOptions = {}): Column<Exact> {
  return new Column({ ...options, kind: 'decimal', numeric: true }, (text, mark) => readDecimal(text, mark, options));
}

function integer({ min, max, ...options }: ColumnOptions & { min?: number; max?: number } = {}): Column<number> {
  const range = { min: min?.toString(), max: max?.toString(), places: 0 };
  return new Column({ ...options, kind: 'integer', numeric: true }, (text, mark) => {
    const value = readDecimal(text, mark, range);
    return value instanceof Unreadable ? value : Number(value);
  });
}

/** One of a list, in any case or spacing. `spellings` gives the other ways to write a value. */
function choice<const T extends string | number>(
  values: readonly T[],
  options: ColumnOptions & { spellings?: (value: T) => readonly string[] } = {},
): Column<T> {
  const choices = values.map(String);
  const bySpelling = new Map<string, T>();
  for (const value of values) {
    for (const spelling of [String(value), ...(options.spellings?.(value) ?? [])]) {
      bySpelling.set(looseName(spelling), value);
    }
  }
  return new Column({ ...options, kind: 'choice', choices }, (text) => {
    // Punctuation counts in a number: 1.0 is 1, and 3.0 is not 30.
    const spelling = /^[-+(]?[\d.,]+\)?$/.test(text) ? text.replace(/[.,]0{1,2}$|^0+(?=\d)/g, '') : looseName(text);
    return bySpelling.get(spelling) ?? new Unreadable(`is not known here. Write ${listed(choices, 'or')}.`);
  });
}

/** The kinds of column. Decimals come out as exact text, dates as `2025-03-09` and months as `2025-03`. */
export const column = {
  text: (options: ColumnOptions = {}): Column<string> => new Column({ ...options, kind: 'text' }, (text) => text),
  id: (options: ColumnOptions & { refers?: string } = {}): Column<string> =>
    new Column({ ...options, kind: 'id' }, readIdentifier),
  fips: (options: ColumnOptions = {}): Column<string> => new Column({ ...options, kind: 'id' }, readFips),
  date: (options: ColumnOptions = {}): Column<IsoDate> => new Column({ ...options, kind: 'date' }, readDate),
  month: (options: ColumnOptions = {}): Column<Month> => new Column({ ...options, kind: 'month' }, readMonth),
  yesNo: (options: ColumnOptions = {}): Column<boolean> => new Column({ ...options, kind: 'yes_no' }, readYesNo),
  money: (options: DecimalOptions = {}): Column<Exact> =>
    decimal({ unit: 'dollars', places: 2, leastPlaces: 2, summed: true, ...options }),
  pounds: (options: DecimalOptions = {}): Column<Exact> =>
    decimal({ unit: 'pounds', min: '0', max: '10000000000', summed: true, ...options }),
  percent: (options: DecimalOptions = {}): Column<Exact> =>
    decimal({ unit: 'percent', min: '0', max: '100', ...options }),
  decimal,
  integer,
  choice,
};
