import { groupBy, warning } from '@milkpool/figures';
import { markShownBy, type DecimalMark } from '../cells/numbers';
import { cleanCell } from '../cells/text';
import { LIMITS } from '../limits';
import { listed, looseName, quoted } from '../names';
import { firstRows, UnreadableFile, type Sheet, type SheetRow, type TableFile } from '../sheets/sheet';
import { sheetsOf } from '../sheets/sheets-of';
import { columnsOf, type TableLayout } from '../table';
import { HeaderReader, type Header, type HeaderOptions } from './header';

const SAMPLE_ROWS = 1000;

/** Where a table stands in a file. */
export interface Located {
  sheet: Sheet;
  header: Header;
  /** The first rows under the header. */
  sample: SheetRow[];
}

function widestRow(rows: SheetRow[]): SheetRow | undefined {
  const widths = rows.map(({ cells }) => cells.filter((cell) => cell.trim() !== '').length);
  return rows[widths.indexOf(Math.max(...widths))];
}

function choose(file: TableFile, table: TableLayout, found: Located[]): Located | undefined {
  const complete = found.filter(({ header }) => header.missing.length === 0);
  const filled = complete.filter(({ sample }) => sample.length > 0);
  if (filled.length < 2) {
    return filled[0] ?? complete[0] ?? found.sort((a, b) => b.header.positions.size - a.header.positions.size)[0];
  }
  const names = listed(filled.map(({ sheet }) => quoted(sheet.name ?? '')));
  const named = filled.find(({ sheet }) => looseName(sheet.name ?? '') === looseName(table.name));
  if (!named) {
    const remedy = `Name the one to read "${table.name}", or save each as a file of its own.`;
    throw new UnreadableFile(file, `The sheets ${names} all look like ${table.name}. ${remedy}`);
  }
  const message = `The sheets ${names} all look like ${table.name}. Only ${quoted(named.sheet.name ?? '')} was read.`;
  named.header.findings.push(warning('other-sheets', message));
  return named;
}

/** Finds the sheet and the header row. Where no row names the table's columns, the widest stands in, to be mapped. */
export async function locateTable(file: TableFile, table: TableLayout, options: HeaderOptions = {}): Promise<Located> {
  const reader = new HeaderReader(table, options);
  const sheets = await (table.sheets?.(file) ?? sheetsOf(file, reader.isHeading));
  const found: Located[] = [];
  for (const sheet of sheets.filter(({ hidden }) => !hidden)) {
    const rows = await firstRows(sheet, SAMPLE_ROWS);
    const top = rows.slice(0, LIMITS.headerRows);
    const widest = widestRow(top);
    if (!widest) continue;
    if (top.some(({ cells }) => cells.findLastIndex((cell) => cell !== '') >= LIMITS.columns)) {
      throw new UnreadableFile(file, `A table may have ${LIMITS.columns} columns. Take out what is not part of it.`);
    }
    const header = reader.find(top) ?? reader.read(widest);
    found.push({ sheet, header, sample: rows.filter(({ number }) => number > header.row) });
  }
  const located = choose(file, table, found);
  if (!located) throw new UnreadableFile(file, 'The file is empty. It needs at least a header row.');
  return located;
}

/** The one table whose required columns the file has and whose columns it has most of. */
export async function recognizeTable<T extends TableLayout>(
  file: TableFile,
  tables: readonly T[],
): Promise<T | undefined> {
  const readers = tables.map((table) => ({ table, reader: new HeaderReader(table) }));
  const sheets = await sheetsOf(file, (cell) => readers.some(({ reader }) => reader.isHeading(cell)));
  const scores = new Map<T, number>();
  for (const sheet of sheets.filter(({ hidden }) => !hidden)) {
    const top = await firstRows(sheet, LIMITS.headerRows);
    for (const { table, reader } of readers) {
      const header = reader.find(top);
      if (!header || header.missing.length > 0) continue;
      // Two stray headings, such as "plant" and "name", do not make a wide file a list of plants.
      if (!table.published && header.positions.size * 2 <= header.headings.filter(Boolean).length) continue;
      scores.set(table, Math.max(header.positions.size, scores.get(table) ?? 0));
    }
  }
  const [best, next] = [...scores].sort((a, b) => b[1] - a[1]);
  return best && best[1] !== next?.[1] ? best[0] : undefined;
}

/** How the file marks decimals, judged by its first rows. Later cells that disagree are refused. */
export function decimalMarkOf({ sheet, header, sample }: Located, table: TableLayout): DecimalMark {
  if (sheet.delimiter === null) return 'point';
  if (sheet.delimiter !== ';' && !sample.some(({ cells }) => cells.some((cell) => /,|\..*\./.test(cell))))
    return 'point';
  const shown = { point: 0, comma: 0, either: 0 };
  for (const { key, column } of columnsOf(table)) {
    const position = header.positions.get(key);
    if (position === undefined || !column.traits.numeric) continue;
    for (const [cell, rows] of groupBy(sample, ({ cells }) => cells[position] ?? '')) {
      const mark = /[.,]/.test(cell) && markShownBy(cleanCell(cell).slice(0, 64), column.traits.unit);
      if (mark) shown[mark] += rows.length;
    }
  }
  // Semicolons are what a spreadsheet writes where the comma is the decimal mark. Elsewhere, one mistyped
  // "41,88" must not turn every "41,887" into a fraction.
  if (sheet.delimiter !== ';')
    return shown.comma > shown.point + shown.either / 2 && shown.comma > 1 ? 'comma' : 'point';
  if (shown.comma === 0 && shown.point === 0) return 'unknown';
  return shown.comma > shown.point ? 'comma' : 'point';
}
