import { compareText, Refusal } from '@milkpool/figures';
import { locateTable, type TableFile } from '@milkpool/tables';
import { createReadStream, type Stats } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, join, posix } from 'node:path';
import type { TableCatalog } from '../catalog/table-catalog';
import type { TableDefinition } from '../catalog/table-definition';

const READ_BYTES = 1024 * 1024;

/** Spreadsheets that cannot be read are included, so that they are refused and not passed over. */
const TABLE_EXTENSION = /\.(csv|tsv|tab|txt|xlsx|xlsm|xlsb|xls|ods)$/i;

export function fileOnDisk(path: string, name: string, size: number): TableFile {
  return { name, size, chunks: () => createReadStream(path, { highWaterMark: Math.min(size + 1, READ_BYTES) }) };
}

async function statOf(path: string): Promise<Stats> {
  return stat(path).catch(() => {
    throw new Refusal(`${path} does not exist or cannot be opened. Check the path.`);
  });
}

/** A `.txt` file is as likely a note about a table as the table. It is one if no row names two of its columns. */
async function isNote(file: TableFile, table: TableDefinition): Promise<boolean> {
  if (!/\.txt$/i.test(file.name)) return false;
  const located = await locateTable(file, table).catch(() => undefined);
  return file.size === 0 || (located !== undefined && located.header.positions.size < 2);
}

/**
 * The tables in a folder and its subfolders, each named by its path within it. Other files are passed over,
 * as are hidden folders and those in `except`.
 */
export async function findBookFiles(
  folder: string,
  catalog: TableCatalog,
  except: string[] = [],
): Promise<TableFile[]> {
  if (!(await statOf(folder)).isDirectory())
    throw new Refusal(`${folder} is a file. Name the folder that holds the book.`);
  const seen = new Set(await Promise.all(except.map((path) => realpath(path).catch(() => path))));
  const files: TableFile[] = [];

  async function search(within: string): Promise<void> {
    const real = await realpath(join(folder, within));
    if (within !== '' && seen.has(real)) return;
    seen.add(real);
    for (const entry of (await readdir(real)).sort(compareText)) {
      if (entry.startsWith('.')) continue;
      const [path, name] = [join(real, entry), posix.join(within, entry)];
      const table = TABLE_EXTENSION.test(entry) ? catalog.ofFile(entry) : undefined;
      const found = table ? await statOf(path) : await stat(path).catch(() => undefined);
      if (found?.isDirectory()) await search(name);
      if (!table || !found?.isFile()) continue;
      const file = fileOnDisk(path, name, found.size);
      if (!(await isNote(file, table))) files.push(file);
    }
  }

  await search('');
  if (files.length === 0) {
    throw new Refusal(`${folder} holds no table. A file's name must start with its table's, like deliveries.csv.`);
  }
  return files;
}

export async function fileAt(path: string): Promise<TableFile> {
  const found = await statOf(path);
  if (!found.isFile()) throw new Refusal(`${path} is not an ordinary file. Save the table as one.`);
  return fileOnDisk(path, basename(path), found.size);
}

/** A file, or the tables in a folder. */
export async function filesAt(path: string, catalog: TableCatalog): Promise<TableFile[]> {
  return (await statOf(path)).isDirectory() ? findBookFiles(path, catalog) : [await fileAt(path)];
}
