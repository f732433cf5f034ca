import { dec, exact, money, type DecimalLike, type Exact, type Line } from '@milkpool/figures';
import { amount, figure, row, subtotal, table, total, type Cell, type Column, type Row, type Table } from './model';

export const LINE_COLUMNS: Column[] = [
  { title: 'Item', wide: true },
  { title: 'Paragraph', quiet: true, width: 16 },
  { title: 'Quantity', width: 13 },
  { title: 'Unit', quiet: true, width: 4 },
  { title: 'Rate', width: 9 },
  { title: 'Amount', width: 14 },
];

/** A table of explained lines. Build its rows with the functions below. */
export function lineTable(title: string, rows: Row[]): Table {
  return table({ title, columns: LINE_COLUMNS, rows });
}

export function lineRow(line: Line): Row {
  return row(line.label, line.cite, quantityOf(line), line.unit ?? null, figure(line.rate), amount(line.amount));
}

export function lineSubtotal(label: string, value: DecimalLike, cite: string | null = null): Row {
  return subtotal(label, cite, null, null, null, amount(value));
}

export function lineTotal(label: string, value: DecimalLike, cite: string | null = null): Row {
  return total(label, cite, null, null, null, amount(value));
}

/** Hundredweight and fractions of a pound show two places at least. */
export function quantityOf({ quantity, unit }: Line): Cell {
  if (quantity === undefined) return null;
  return figure(unit === 'cwt' || !dec(quantity).isInteger() ? exact(quantity, 2) : quantity);
}

/** A line that is taken off, with the sign it has in a column that adds up. */
export function takenOff(line: Line): Line {
  return { ...line, amount: negated(line.amount) };
}

export function negated(value: DecimalLike): Exact {
  return money(dec(0).minus(dec(value)));
}
