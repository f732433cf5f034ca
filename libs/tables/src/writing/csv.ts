import { hasHeader, writtenCell, type OutputCell, type OutputColumn, type OutputSheet } from './output';

/** Without it, Excel reads a CSV file as Windows-1252. */
const BYTE_ORDER_MARK = '\ufeff';

function field(cell: OutputCell, column?: OutputColumn): string {
  const { text, kind } = writtenCell(cell, column);
  // A spreadsheet would run such text as a formula. The reader takes the apostrophe off again.
  const guarded = kind === 'text' && /^\s*'*[-=+@]|^'0\d+$/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** The file a line at a time, for a table too large to hold. */
function* csvLines({ titles = [], columns, rows }: Omit<OutputSheet, 'name'>): Generator<string> {
  yield BYTE_ORDER_MARK;
  for (const title of titles) yield `${field(title)}\r\n`;
  if (hasHeader(columns)) yield `${columns.map(({ header }) => field(header)).join(',')}\r\n`;
  for (const row of rows) yield `${row.map((cell, at) => field(cell, columns[at])).join(',')}\r\n`;
}

export function writeCsv(sheet: Omit<OutputSheet, 'name'>): Buffer {
  return Buffer.from([...csvLines(sheet)].join(''));
}
