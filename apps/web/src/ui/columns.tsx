import { compareText, dec, exact, sum } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { Figure, Money, shortDate, shortMonth, shortTime } from './figures';

export type CellValue = string | number | null | undefined;

export interface Column<Row> {
  header: string;
  /** `money` and `figure` are right-aligned, and sorted and exported as numbers. The default is `text`. */
  kind?: 'text' | 'money' | 'figure' | 'date' | 'month' | 'time';
  /** What is shown, sorted, searched and exported. A column of buttons has none. */
  value?: (row: Row) => CellValue;
  /** Shown in place of the value: a link, a badge. */
  render?: (row: Row) => ReactNode;
  /** Shows a plus sign too, for a change. */
  signed?: boolean;
  /** True to add the column up, or the total itself. */
  total?: true | string;
  /** In a PagedTable, the name under which the server sorts by this column. */
  sort?: string;
  width?: number | string;
  /** Whether to draw it, given the rows on show. It is exported either way. */
  shown?: (rows: readonly Row[]) => boolean;
}

export interface Sorting {
  header: string;
  direction: 'asc' | 'desc';
}

export function isNumeric<Row>({ kind }: Column<Row>): boolean {
  return kind === 'money' || kind === 'figure';
}

export function textOf<Row>(column: Column<Row>, row: Row): string {
  return String(column.value?.(row) ?? '');
}

const WRITERS = { text: String, date: shortDate, month: shortMonth, time: shortTime };

export function showValue<Row>({ kind = 'text', signed }: Column<Row>, value: CellValue): ReactNode {
  const given = value === '' ? null : value;
  if (kind === 'money') return <Money value={given} signed={signed} />;
  if (kind === 'figure') return <Figure value={given} signed={signed} />;
  return given === null || given === undefined ? null : WRITERS[kind](String(given));
}

/** The exact sum, to the most places that any cell has. */
export function columnTotal<Row>(column: Column<Row>, rows: readonly Row[]): string | undefined {
  if (column.total !== true) return column.total;
  const cells = rows.map((row) => textOf(column, row)).filter(Boolean);
  const places = cells.reduce((most, cell) => Math.max(most, cell.split('.')[1]?.length ?? 0), 0);
  return exact(sum(cells), places);
}

const NATURAL = new Intl.Collator('en-US', { numeric: true });

/** Empty cells come last in either direction. */
export function sortRows<Row>(rows: readonly Row[], column: Column<Row>, direction: Sorting['direction']): Row[] {
  const sign = direction === 'asc' ? 1 : -1;
  const cells = rows.map((row) => ({ row, text: textOf(column, row) }));
  const filled = cells.filter(({ text }) => text !== '');
  const compare = (column.kind ?? 'text') === 'text' ? NATURAL.compare : compareText;
  const sorted = isNumeric(column)
    ? filled.map(({ row, text }) => ({ row, figure: dec(text) })).sort((a, b) => sign * a.figure.cmp(b.figure))
    : filled.sort((a, b) => sign * compare(a.text, b.text));
  return [...sorted, ...cells.filter(({ text }) => text === '')].map(({ row }) => row);
}

export function searchRows<Row>(rows: readonly Row[], columns: Column<Row>[], search: string): readonly Row[] {
  const wanted = search.trim().toLowerCase();
  if (!wanted) return rows;
  return rows.filter((row) => columns.some((column) => textOf(column, row).toLowerCase().includes(wanted)));
}
