import { writeCsv, type OutputCell } from '@milkpool/tables';
import type { Cell, Document, Table } from '../model';
import { letterheadFacts, mainTable, sheetCell } from './sheet-cell';

type CsvRecord = Map<string, Cell>;

/**
 * One header and rows of equal length, whatever the document. A main table is written alone, without its totals. Any
 * other document is written whole: a row says which part and table it is from, and fills the columns of that table.
 */
export function renderCsv(document: Document): Buffer {
  const main = mainTable(document);
  if (main) {
    const rows = main.rows
      .filter((row) => !row.style)
      .map(({ cells }) => main.columns.map((_, at) => sheetCell(cells[at])));
    return csv(
      main.columns.map(({ title }) => headerOf(title)),
      rows,
    );
  }

  const records = recordsOf(document);
  const headers = [
    ...new Set(['part', 'table', 'group', 'row', 'item', ...records.flatMap((each) => [...each.keys()])]),
  ];
  return csv(
    headers,
    records.map((record) => headers.map((header) => sheetCell(record.get(header)))),
  );
}

function csv(headers: string[], rows: OutputCell[][]): Buffer {
  return writeCsv({ columns: headers.map((header) => ({ header })), rows });
}

/** `Butterfat %` is `butterfat_pct`. */
function headerOf(title: string): string {
  const words =
    title
      .toLowerCase()
      .replace('%', 'pct')
      .replaceAll(',', '')
      .match(/[a-z0-9]+/g) ?? [];
  return words.join('_');
}

function recordOf(fields: Record<string, Cell>): CsvRecord {
  return new Map(Object.entries(fields));
}

function recordsOf(document: Document): CsvRecord[] {
  const facts = letterheadFacts(document).map(({ label, value }) => recordOf({ row: 'fact', item: label, value }));
  let part: string | null = null;
  const body = document.blocks.flatMap((block) => {
    if (block.kind === 'table') return tableRecords(block, part);
    if (block.kind === 'note') return [recordOf({ part, row: 'note', item: block.text })];
    part = block.text;
    return [];
  });
  return [...facts, ...body];
}

function tableRecords({ title, columns, rows }: Table, part: string | null): CsvRecord[] {
  const headers = columns.map((column) => headerOf(column.title));
  let group: Cell = null;
  return rows.flatMap(({ cells, style }) => {
    if (style === 'group' || style === 'total') group = style === 'group' ? (cells[0] ?? null) : null;
    if (style === 'group') return [];
    const record = recordOf({ part, table: title, group, row: style ?? 'line' });
    headers.forEach((header, index) => record.set(header, cells[index] ?? null));
    return [record];
  });
}
