import {
  cellText,
  columnsOf,
  sheetOfTable,
  writeCsv,
  writeXlsx,
  type ColumnKind,
  type OutputSheet,
  type TableFormat,
} from '@milkpool/tables';
import type { Actor } from '../../core';
import { mayFile } from '../book/visibility';
import { isByOrder, isKeyed, type TableDefinition } from './table-definition';

export interface ColumnDescription {
  /** Its name in a file's header, and in the values of a row. */
  name: string;
  label: string;
  kind: ColumnKind;
  unit: string | null;
  required: boolean;
  /** What an empty cell means, where that is not "nothing". */
  whenEmpty: string | null;
  choices: readonly string[];
  help: string | null;
}

export interface TableDescription {
  name: string;
  title: string;
  description: string;
  columns: ColumnDescription[];
  registry: boolean;
  /** Whether each row is one order's. */
  byOrder: boolean;
  /** `monthly` rows are for one month; `dated` rows hold from a month until a later row. */
  timing: 'monthly' | 'dated' | 'timeless';
  /** Whether there is one row to a key, so that a key cannot be added twice. */
  keyed: boolean;
  mayFile: boolean;
}

export function timingOf({ columns }: TableDefinition): TableDescription['timing'] {
  if ('month' in columns || 'date' in columns) return 'monthly';
  return 'fromMonth' in columns ? 'dated' : 'timeless';
}

function describeColumns(table: TableDefinition): ColumnDescription[] {
  return columnsOf(table).map(({ header, label, column: { traits, required, whenEmpty } }) => ({
    name: header,
    label,
    kind: traits.kind,
    unit: traits.unit ?? null,
    required,
    whenEmpty: cellText(whenEmpty) || null,
    choices: traits.choices ?? [],
    help: traits.help ?? null,
  }));
}

export function describeTable(table: TableDefinition, actor: Actor): TableDescription {
  const { name, title, description, registry = false } = table;
  const traits = { registry, byOrder: isByOrder(table), timing: timingOf(table), keyed: isKeyed(table) };
  return { name, title, description, columns: describeColumns(table), ...traits, mayFile: mayFile(actor, table) };
}

const HOW_WRITTEN: Record<Exclude<ColumnKind, 'choice'>, string> = {
  text: 'Text',
  id: 'An identifier, with its leading zeros',
  decimal: 'A number',
  integer: 'A whole number',
  date: 'A date, like 2025-03-09',
  month: 'A month, like 2025-03',
  yes_no: 'yes or no',
};

export function howWritten({ kind, choices, whenEmpty }: ColumnDescription): string {
  const written = kind === 'choice' ? `One of ${choices.join(', ')}` : HOW_WRITTEN[kind];
  return whenEmpty === null ? written : `${written}; empty means ${whenEmpty}`;
}

/** So many rows of a workbook template come formatted, which keeps a spreadsheet from taking the zeros off `00101`. */
const FORMATTED_ROWS = 2000;

function guideTo(table: TableDefinition): OutputSheet {
  return {
    name: 'Guide',
    titles: [table.title, table.description],
    columns: [{ header: 'Column' }, { header: 'Required' }, { header: 'How it is written' }, { header: 'Meaning' }],
    rows: describeColumns(table).map((column) => [column.name, column.required, howWritten(column), column.help]),
  };
}

/** A blank file of the table. A workbook has a second sheet that explains the columns. */
export async function templateOf(table: TableDefinition, format: TableFormat): Promise<Buffer> {
  if (format === 'csv') return writeCsv(sheetOfTable(table, []));
  const blank = describeColumns(table).map(({ kind }) =>
    kind === 'id' || kind === 'month' ? { value: '', kind: 'text' as const } : null,
  );
  return writeXlsx([
    { ...sheetOfTable(table, []), rows: Array.from({ length: FORMATTED_ROWS }, () => blank) },
    guideTo(table),
  ]);
}
