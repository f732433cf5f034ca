import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BookSettler } from '../../apps/server/src/close/book-settler';
import { Files, findBookFiles, TableCatalog } from '../../apps/server/src/intake';
import { tempFolder, type TestApp } from '../support';

export const example = (name: string) => join(__dirname, '../../examples', name);

/** What `milkpool settle` does to the database, in this process. */
export async function settleBook(t: TestApp, folder: string, options = {}) {
  const found = await findBookFiles(folder, t.get(TableCatalog));
  return t.write(async (ctx) => {
    const files = await t.get(Files).store(ctx, found);
    const settled = await t.get(BookSettler).settle(ctx, { files, assumePaid: false, ...options });
    await t.get(Files).release(ctx, files);
    return settled;
  });
}

/** A copy of a book with some files changed. An edit is a file's text, a function of its old text, or null to remove it. */
export function editedBook(folder: string, edits: Record<string, string | null | ((text: string) => string)>) {
  const copy = tempFolder();
  cpSync(folder, copy, { recursive: true });
  for (const [name, edit] of Object.entries(edits)) {
    const path = join(copy, name);
    const before = existsSync(path) ? readFileSync(path, 'utf8') : null;
    const after = typeof edit === 'function' ? edit(before ?? '') : edit;
    if (after === before) throw new Error(`The edit of ${name} changes nothing.`);
    if (after === null) rmSync(path);
    else writeFileSync(path, after);
  }
  return copy;
}
