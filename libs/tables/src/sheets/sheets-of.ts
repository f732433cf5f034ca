import { formatMegabytes, LIMITS } from '../limits';
import { startOf, UnreadableFile, type Sheet, type TableFile } from './sheet';
import { textSheet, type IsHeading } from './text-sheet';
import { workbookSheets } from './workbook';

/** Files that are sent in place of a table, by their first bytes. */
const OTHER_KINDS: [start: RegExp, what: string][] = [
  [/^\xd0\xcf.\xe0/, 'an Excel 97-2003 workbook, or one with a password'],
  [/^%PDF-/, 'a PDF document'],
  [/^\s*<(\?xml|!doctype|html|table)/i, 'a web page or XML'],
];

export function assertWithinSize(file: Pick<TableFile, 'name' | 'size'>): void {
  if (file.size > LIMITS.fileBytes) {
    throw new UnreadableFile(file, `The file is over the limit of ${formatMegabytes(LIMITS.fileBytes)}. Split it.`);
  }
}

/**
 * Any CSV, TSV or XLSX file as sheets of text, known by its content and not its name.
 * `isHeading` helps to tell which character parts the columns.
 */
export async function sheetsOf(file: TableFile, isHeading: IsHeading = () => false): Promise<Sheet[]> {
  assertWithinSize(file);
  const start = (await startOf(file, 64)).toString('latin1');
  if (start.startsWith('PK\x03\x04')) return workbookSheets(file);

  const [, kind] = OTHER_KINDS.find(([pattern]) => pattern.test(start)) ?? [];
  if (kind) throw new UnreadableFile(file, `This is ${kind}. Save the table as CSV, or as XLSX with no password.`);
  return [await textSheet(file, isHeading)];
}
