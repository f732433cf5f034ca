import { dec, formatFigure, isDate, placesOf, Refusal } from '@milkpool/figures';
import { unzipSync, zipSync } from 'fflate';
import { createRequire } from 'node:module';
import type { Cell, default as WriteXlsxFile, Row } from 'write-excel-file/node' with { 'resolution-mode': 'import' };
import { SPREADSHEET_DIGITS } from '../cells/numbers';
import { hasHeader, writtenCell, type OutputColumn, type OutputSheet, type WrittenCell } from './output';

const MOST_ROWS = 1_048_576;
const LONGEST_SHEET_NAME = 31;
const ROWS_MEASURED = 200;

// The package has a CommonJS build, but types for its ES module only.
const writeXlsxFile = createRequire(__filename)('write-excel-file/node') as typeof WriteXlsxFile;

/** Packs the archive again without the time of day, so that the same sheets give the same bytes. */
function undated(archive: Buffer): Buffer {
  return Buffer.from(zipSync(unzipSync(archive), { mtime: new Date(2000, 0, 1), level: 3 }));
}

function workbookCell({ text, kind, bold, isReserved }: WrittenCell): Cell {
  if (text === '') return isReserved ? { type: String, format: '@' } : null;
  const style = bold ? { fontWeight: 'bold' as const } : {};
  if (kind === 'date' && isDate(text)) {
    return { ...style, type: Date, value: new Date(`${text}T00:00:00Z`), format: 'yyyy-mm-dd' };
  }
  // A figure of up to 15 digits prints back from a float exactly; a longer one stays text.
  const isFigure = kind === 'number' || kind === 'money';
  if (!isFigure || (text.length > SPREADSHEET_DIGITS && dec(text).sd() > SPREADSHEET_DIGITS)) {
    return { ...style, type: String, value: text, format: '@' };
  }
  const places = Math.max(placesOf(text), kind === 'money' ? 2 : 0);
  return { ...style, type: Number, value: Number(text), format: places ? `#,##0.${'0'.repeat(places)}` : '#,##0' };
}

function headerCell({ header, kind }: OutputColumn): Cell {
  const align = kind === 'number' || kind === 'money' ? 'right' : 'left';
  return { type: String, value: header, fontWeight: 'bold', bottomBorderStyle: 'thin', align };
}

function widthOf(column: OutputColumn, cells: (WrittenCell | undefined)[]): number {
  const lengths = cells.map((cell) => (cell ? (cell.kind === 'text' ? cell.text : formatFigure(cell.text)).length : 0));
  return column.width ?? Math.min(60, Math.max(10, column.header.length, ...lengths) + 2);
}

/** Excel's rules: short, unique whatever the case, and free of a few characters. */
function sheetName(wanted: string, taken: Set<string>): string {
  const base = wanted.replace(/[\\/?*:[\]\p{Cc}]|^'|'$/gu, ' ').trim() || 'Sheet';
  let name = base.slice(0, LONGEST_SHEET_NAME);
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${base.slice(0, LONGEST_SHEET_NAME - 6)} (${copy})`;
  taken.add(name.toLowerCase());
  return name;
}

/** A workbook in which figures are number cells, dates are date cells, and text is never a formula. */
export async function writeXlsx(sheets: readonly OutputSheet[]): Promise<Buffer> {
  const names = new Set<string>();
  const laidOut = sheets.map(({ name, titles = [], columns, rows }) => {
    const written = Array.from(rows, (row) => row.map((cell, at) => writtenCell(cell, columns[at])));
    const top: Row[] = titles.map((text, at) => [workbookCell({ text, kind: 'text', bold: at === 0 })]);
    if (hasHeader(columns)) top.push(columns.map(headerCell));
    if (top.length + written.length > MOST_ROWS) {
      throw new Refusal(`A sheet holds ${formatFigure(MOST_ROWS)} rows, and ${name} has more. Ask for CSV.`);
    }
    const measured = written.slice(0, ROWS_MEASURED);
    return {
      sheet: sheetName(name, names),
      data: top.concat(written.map((row) => row.map(workbookCell))),
      columns: columns.map((column, at) => ({
        width: widthOf(
          column,
          measured.map((row) => row[at]),
        ),
      })),
      stickyRowsCount: top.length || undefined,
    };
  });
  return undated(await writeXlsxFile(laidOut).toBuffer());
}
