import { blocking, groupBy, indexBy, warning, type Finding, type NonEmpty } from '@milkpool/figures';
import { cellText, columnsOf, type ReadRow, type Values } from '@milkpool/tables';
import type { StoredRow } from '../book/stored-rows';
import { isKeyed, scopeColumns, type TableDefinition } from '../catalog/table-definition';
import type { FilingMode } from './import-run';
import type { IncomingFile } from './incoming-file';

export interface IncomingRow extends ReadRow<Values> {
  file: IncomingFile;
  scope: string;
}

/** The new rows of one key or scope, and the stored ones whose place they take. */
export interface ScopeChange {
  rows: NonEmpty<IncomingRow>;
  replaces: StoredRow[];
}

/** `order 126, month 2025-03, report_id D1` */
export function describeScope(table: TableDefinition, values: Values): string {
  const headers = new Map(columnsOf(table).map(({ key, header }) => [key, header]));
  const given = scopeColumns(table).filter((key) => values[key] !== null);
  return given.map((key) => `${headers.get(key)} ${cellText(values[key])}`).join(', ');
}

/** Values come in the order of their table's columns, from a file and from the database alike. */
export function contentOf({ values }: { values: Values }): string {
  return JSON.stringify(values);
}

function placeOf(earlier: IncomingRow, from: IncomingRow): string {
  return earlier.file === from.file ? `row ${earlier.number}` : `${earlier.file.name}, row ${earlier.number}`;
}

/** A key may come again with the same values, as when each month's folder has the whole registry. */
function oneForKey(table: TableDefinition, [first, ...others]: NonEmpty<IncomingRow>): NonEmpty<IncomingRow> {
  for (const other of others.filter((row) => contentOf(row) !== contentOf(first))) {
    const message = `${placeOf(first, other)} has other values for ${describeScope(table, first.values)}. Keep one of the two.`;
    other.file.report(blocking('key-twice', `Given twice: ${message}`, { row: other.number }));
  }
  return [first];
}

/** Files add together, so the same line in two of them is a file imported twice. */
function allForScope(rows: NonEmpty<IncomingRow>): NonEmpty<IncomingRow> {
  for (const [first, ...repeats] of groupBy(rows, contentOf).values()) {
    for (const repeat of repeats) {
      const place = { row: repeat.number };
      const finding: Finding =
        repeat.file === first.file
          ? warning('repeated-row', `This row is the same as row ${first.number}. Both were counted.`, place)
          : blocking(
              'imported-twice',
              `Imported twice: this row is also in ${placeOf(first, repeat)}. Leave out one of the files, or the rows that they share.`,
              place,
            );
      if (repeat.file.warn(finding)) repeat.warnings = [...repeat.warnings, finding];
    }
  }
  return rows;
}

function warnOfRepeats(added: IncomingRow[], stored: StoredRow[]): void {
  const byContent = indexBy(stored, contentOf);
  for (const row of added) {
    const same = byContent.get(contentOf(row))?.source;
    if (!same) continue;
    const message = `This row is the same as row ${same.row} of ${same.file}. Both were counted.`;
    row.file.report(warning('repeated-row', message, { row: row.number }));
  }
}

function haveSameRows(incoming: IncomingRow[], stored: StoredRow[]): boolean {
  const contents = (rows: { values: Values }[]): string => rows.map(contentOf).sort().join();
  return incoming.length === stored.length && contents(incoming) === contents(stored);
}

/** Decides what an import's rows do to those in force. Conflicts are reported to the files that they are in. */
export function planRows(
  table: TableDefinition,
  incoming: IncomingRow[],
  current: StoredRow[],
  mode: FilingMode,
): ScopeChange[] {
  const currentByScope = groupBy(current, ({ scope }) => scope);
  const changes: ScopeChange[] = [];
  for (const [scope, given] of groupBy(incoming, (row) => row.scope)) {
    const rows = isKeyed(table) ? oneForKey(table, given) : allForScope(given);
    const stored = currentByScope.get(scope) ?? [];
    if (mode === 'replace') {
      if (!haveSameRows(rows, stored)) changes.push({ rows, replaces: stored });
    } else if (isKeyed(table) && stored.length > 0) {
      const [{ file, number, values }] = rows;
      const message = `There is already a row for ${describeScope(table, values)}. Correct that one.`;
      file.report(blocking('key-taken', message, { row: number }));
    } else {
      warnOfRepeats(rows, stored);
      changes.push({ rows, replaces: [] });
    }
  }
  return changes;
}
