import type { CellValue, Column } from '../column';
import { columnsOf, type TableLayout, type Values } from '../table';

/** `number` keeps the places that a figure is written with; `money` shows two. */
export type OutputKind = 'text' | 'number' | 'money' | 'date';

export interface OutputColumn {
  header: string;
  /** Text unless it says otherwise, so that identifiers keep their zeros. */
  kind?: OutputKind;
  /** In characters. By default, wide enough for the first rows. */
  width?: number;
}

/** A cell that differs from its column. */
export interface StyledCell {
  value: CellValue;
  kind?: OutputKind;
  bold?: boolean;
}

export type OutputCell = CellValue | undefined | StyledCell;

export interface OutputSheet {
  name: string;
  /** Lines above the header. */
  titles?: readonly string[];
  /** Where no column has a header, there is no header row. Rows may be of any length. */
  columns: readonly OutputColumn[];
  rows: Iterable<readonly OutputCell[]>;
}

export interface WrittenCell {
  text: string;
  kind: OutputKind;
  bold: boolean;
  /** Styled as text, so it is formatted even while it is empty. */
  isReserved?: boolean;
}

export function hasHeader(columns: readonly OutputColumn[]): boolean {
  return columns.some(({ header }) => header !== '');
}

/** A value as a file holds it. */
export function cellText(value: CellValue | undefined): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return String(value ?? '');
}

/** Whatever is not what its kind says is text, so that nothing a user typed can pass for a figure or a formula. */
export function writtenCell(cell: OutputCell, column: OutputColumn | undefined): WrittenCell {
  const {
    value,
    kind = column?.kind ?? 'text',
    bold = false,
  } = typeof cell === 'object' && cell ? cell : { value: cell };
  const text = cellText(value);
  const form = kind === 'date' ? /^\d{4}-\d\d-\d\d$/ : /^-?\d+(\.\d+)?$/;
  return {
    text,
    kind: form.test(text) ? kind : 'text',
    bold,
    isReserved: typeof cell === 'object' && cell?.kind === 'text',
  };
}

function outputKind({ traits }: Column): OutputKind {
  if (traits.kind === 'date') return 'date';
  return traits.kind === 'decimal' || traits.kind === 'integer' ? 'number' : 'text';
}

/** A table's rows in the layout that the reader takes back. */
export function sheetOfTable(table: TableLayout, rows: Iterable<Partial<Values>>): OutputSheet {
  const columns = columnsOf(table);
  function* cells(): Generator<OutputCell[]> {
    for (const row of rows) yield columns.map(({ key }) => row[key]);
  }
  return {
    name: table.name,
    columns: columns.map(({ header, column }) => ({ header, kind: outputKind(column) })),
    rows: cells(),
  };
}
