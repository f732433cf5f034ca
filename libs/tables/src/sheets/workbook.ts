import { posix } from 'node:path';
import { Refusal } from '@milkpool/figures';
import { formatMegabytes, LIMITS } from '../limits';
import { numberStyles } from './number-cells';
import { bytesOf, UnreadableFile, type Sheet, type SheetRow, type TableFile } from './sheet';
import { WorksheetVisitor, type WorkbookParts } from './worksheet';
import { StringItem, visit, visitInSteps, type Attributes } from './xml';
import { zipEntries, type ZipEntry } from './zip';

interface Relationship {
  id: string;
  type: string;
  path: string;
}

type PartAt = (path: string | undefined, mostBytes?: number) => ZipEntry | undefined;

/** Whatever the zip and XML readers throw, the user's remedy is the same. */
function asRefusal(file: TableFile, error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  return new UnreadableFile(file, 'The workbook is damaged or cut short. Open it, save it as XLSX and send it again.');
}

async function relationshipsOf(path: string, partAt: PartAt): Promise<Relationship[]> {
  const folder = posix.dirname(path);
  const found: Relationship[] = [];
  await visit(partAt(posix.join(folder, '_rels', `${posix.basename(path)}.rels`)), {
    open(name, { Id = '', Type = '', Target = '' }) {
      if (name !== 'Relationship') return;
      found.push({ id: Id, type: posix.basename(Type), path: posix.resolve('/', folder, Target).slice(1) });
    },
  });
  return found;
}

async function sharedStrings(part: ZipEntry | undefined): Promise<string[]> {
  const strings: string[] = [];
  const item = new StringItem();
  await visit(part, {
    open: (name) => item.open(name),
    text: (text) => item.text(text),
    close(name) {
      item.close(name);
      if (name === 'si') strings.push(item.take());
    },
  });
  return strings;
}

async function* rowsOf(
  part: ZipEntry,
  parts: WorkbookParts,
  notify?: (message: string) => void,
): AsyncGenerator<SheetRow[]> {
  const visitor = new WorksheetVisitor(parts);
  try {
    const steps = visitInSteps(part, visitor);
    while (!(await steps.next()).done) yield visitor.takeRows();
  } catch (error) {
    throw asRefusal(parts.file, error);
  }
  for (const notice of visitor.notices()) notify?.(notice);
}

async function openSheets(file: TableFile, partAt: PartAt): Promise<Sheet[]> {
  const main =
    (await relationshipsOf('', partAt)).find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const listed: Attributes[] = [];
  let startsIn1904 = false;
  await visit(main.endsWith('.xml') ? partAt(main) : undefined, {
    open(name, attributes) {
      if (name === 'workbookPr') startsIn1904 = ['1', 'true'].includes(attributes.date1904 ?? '');
      if (name === 'sheet' && listed.push(attributes) > LIMITS.sheets) {
        throw new UnreadableFile(file, `The workbook has over ${LIMITS.sheets} sheets. Save the table by itself.`);
      }
    },
  });
  if (listed.length === 0) {
    throw new UnreadableFile(
      file,
      'This is an archive or a document, not an XLSX workbook. Save the table as XLSX or CSV.',
    );
  }

  const related = await relationshipsOf(main, partAt);
  const partOfType = (wanted: string): ZipEntry | undefined =>
    partAt(related.find(({ type }) => type === wanted)?.path);
  const strings = await sharedStrings(partOfType('sharedStrings'));
  const parts = { file, strings, styles: await numberStyles(partOfType('styles')), startsIn1904 };

  return listed.map((attributes): Sheet => {
    const id = Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1];
    const part = partAt(related.find((each) => each.id === id)?.path, LIMITS.unpackedSheetBytes);
    if (!part) throw new Error('A sheet is missing.');
    const { name = '', state = 'visible' } = attributes;
    return { name, hidden: state !== 'visible', delimiter: null, rows: (notify) => rowsOf(part, parts, notify) };
  });
}

export async function workbookSheets(file: TableFile): Promise<Sheet[]> {
  const tooLarge = (what: string, limit: number): Refusal =>
    new UnreadableFile(
      file,
      `${what} over the limit of ${formatMegabytes(limit)}. Save the table as CSV, or split it.`,
    );
  if (file.size > LIMITS.workbookBytes) throw tooLarge('The workbook is', LIMITS.workbookBytes);

  const archive = await bytesOf(file);
  try {
    const entries = zipEntries(archive);
    return await openSheets(file, (path, mostBytes = LIMITS.unpackedPartBytes) => {
      const part = entries.get(path?.toLowerCase() ?? '');
      if (part && part.size > mostBytes) throw tooLarge('Unpacked, a part of the workbook is', mostBytes);
      return part;
    });
  } catch (error) {
    throw asRefusal(file, error);
  }
}
