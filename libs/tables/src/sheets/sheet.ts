import { blocking, Refusal } from '@milkpool/figures';

/** A file that can be read more than once, a piece at a time. */
export interface TableFile {
  name: string;
  size: number;
  chunks(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

export interface SheetRow {
  /** As a spreadsheet counts, from 1 at the top. */
  number: number;
  cells: string[];
  /** Set on the last row of a text file that ends without a line break. */
  unterminated?: boolean;
}

/** A text file, or one sheet of a workbook, as rows of text. */
export interface Sheet {
  /** Null for a text file. */
  name: string | null;
  hidden?: boolean;
  /** Null for a workbook. */
  delimiter: string | null;
  /** In batches, without the empty rows. `notify` is told of what a reader of the file should know. */
  rows(notify?: (message: string) => void): AsyncIterable<SheetRow[]> | Iterable<SheetRow[]>;
}

export function fileOfBytes(name: string, bytes: Uint8Array): TableFile {
  return { name, size: bytes.length, chunks: () => [bytes] };
}

export async function bytesOf(file: TableFile): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of file.chunks()) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/** At least that many of the file's first bytes, where it has them. */
export async function startOf(file: TableFile, length: number): Promise<Buffer> {
  let start = Buffer.alloc(0);
  for await (const chunk of file.chunks()) {
    start = Buffer.concat([start, chunk.subarray(0, length)]);
    if (start.length >= length) break;
  }
  return start;
}

export async function firstRows(sheet: Sheet, count: number): Promise<SheetRow[]> {
  const rows: SheetRow[] = [];
  for await (const batch of sheet.rows()) {
    rows.push(...batch.slice(0, count - rows.length));
    if (rows.length === count) break;
  }
  return rows;
}

/** A fault that ends the reading of a file. */
export class UnreadableFile extends Refusal {
  constructor(file: Pick<TableFile, 'name'>, message: string, row?: number) {
    super(`${file.name} cannot be read.`, [blocking('unreadable-file', message, { file: file.name, row })]);
  }
}
