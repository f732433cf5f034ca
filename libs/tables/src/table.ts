import type { DecimalMark } from './cells/numbers';
import type { CellValue, Column } from './column';
import { snakeCase } from './names';
import type { Sheet, TableFile } from './sheets/sheet';

export type Columns = Record<string, Column>;

/** The values of one row, under the keys of its columns. */
export type ValuesOf<C extends Columns> = { [Key in keyof C]: C[Key] extends Column<infer T> ? T : never };

export type Values = Record<string, CellValue>;

/** Takes what is wrong with a row. A message is whole sentences: the value, the fault and the remedy. */
export interface RowReport<Key = string> {
  readonly mark: DecimalMark;
  refuse(column: Key, message: string): void;
  warn(column: Key, message: string, code?: string): void;
}

/** What the reader needs to know of a table. */
export interface TableLayout<C extends Columns = Columns> {
  /** Lower case with underscores. A file whose name starts with it holds this table. */
  name: string;
  columns: C;
  /** Sets of optional columns, of each of which a file must have at least one. */
  needsOneOf?: readonly (readonly string[])[];
  /** For files laid out by someone else: their other columns are passed over without a word. */
  published?: boolean;
  /** Turns a file that is not a plain table into one. By default, `sheetsOf`. */
  sheets?(file: TableFile): Promise<Sheet[]>;
  /** Settles values that depend on other cells of the row. It runs before `check`. */
  complete?(row: ValuesOf<C>, report: RowReport<keyof C>): ValuesOf<C>;
  /** Runs on each row whose cells could all be read. */
  check?(row: ValuesOf<C>, report: RowReport<keyof C>): void;
}

export interface NamedColumn {
  key: string;
  header: string;
  label: string;
  column: Column;
}

function labelOf(header: string): string {
  const words = header.replace(/_id$/, '').replace(/_pct$/, ' %').replaceAll('_', ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function columnsOf(table: Pick<TableLayout, 'columns'>): NamedColumn[] {
  return Object.entries(table.columns).map(([key, column]) => {
    const header = column.traits.header ?? snakeCase(key);
    return { key, header, label: column.traits.label ?? labelOf(header), column };
  });
}
