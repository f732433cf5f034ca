import { blocks, formatCount, Refusal } from '@milkpool/figures';
import type { Command } from 'commander';
import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { createApp } from '../app.module';
import { actorOf, examples, note, print, printFindings, withDatabase, type CloseAtEnd } from '../cli';
import { AuditLog, Clock, Database, type Runtime } from '../core';
import { connect } from '../core/database/data-source';
import { Verifier } from '../history/verifier';
import { backUp, type BackupTotals } from './backup/back-up';
import { restore } from './backup/restore';

export function register(program: Command): void {
  program
    .command('backup')
    .summary('write the whole database to one file')
    .description('Writes a snapshot of the whole database to one file, while servers and commands go on working.')
    .argument('<file>', 'the backup to write')
    .option('--overwrite', 'replace the file if it exists')
    .addHelpText('after', examples('milkpool backup books-2025-03.backup'))
    .action(runBackup);

  program
    .command('restore')
    .summary('load a backup into an empty database, and verify it')
    .description('Loads a backup by this or any earlier version into an empty database, and verifies the books.')
    .argument('<file>', 'the backup to read')
    .addHelpText(
      'after',
      examples(
        'milkpool restore books-2025-03.backup --data restored',
        'DATABASE_URL=postgres://… milkpool restore books-2025-03.backup',
      ),
    )
    .action(runRestore);
}

async function runBackup(file: string, options: { overwrite?: boolean }, command: Command): Promise<void> {
  if (!existsSync(dirname(file))) throw new Refusal(`The folder ${dirname(file)} does not exist.`);
  if (existsSync(file) && !statSync(file).isFile()) throw new Refusal(`${file} is not a file. Name a file to write.`);
  if (existsSync(file) && !options.overwrite) throw new Refusal(`${file} exists. Name another, or add --overwrite.`);

  await withDatabase(command, async (runtime, closeAtEnd) => {
    const database = await asItStands(runtime, closeAtEnd);
    const totals = await database.read(actorOf(command), (ctx) => backUp(ctx, file, new Clock().now()));
    print(`Backed up ${describe(totals)} to ${file}.`);

    const keyFile = join(runtime.settings.dataFolder, 'secret.key');
    if (existsSync(keyFile)) note(`Keep a copy of ${keyFile} too: it is not in the backup, and bank numbers need it.`);
  });
}

async function runRestore(file: string, _options: object, command: Command): Promise<void> {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new Refusal(`There is no file ${file}.`);
  const actor = actorOf(command);

  await withDatabase(command, async (runtime, closeAtEnd) => {
    const database = await asItStands(runtime, closeAtEnd);
    const restored = await database.write(actor, async (ctx) => {
      const { manifest, ...totals } = await restore(ctx, file);
      const detail = { madeAt: manifest.madeAt, version: manifest.version, ...totals };
      await new AuditLog(new Clock()).record(ctx, { action: 'books.restore', subject: basename(file), detail });
      return detail;
    });
    print(`Restored ${describe(restored)}, as they stood at ${restored.madeAt}.`);

    const app = await createApp(runtime);
    closeAtEnd(app);
    const { findings } = await database.read(actor, (ctx) => app.get(Verifier).verify(ctx));
    if (findings.some(blocks)) throw new Refusal('The restored books do not verify.', findings);
    printFindings(findings);
    print('The restored books verify.');
  });
}

/** Not migrated, so that a backup can be taken before an upgrade and restored at its own level. */
async function asItStands(runtime: Runtime, closeAtEnd: CloseAtEnd): Promise<Database> {
  const source = await connect(runtime.databaseUrl);
  const database = new Database(source, runtime);
  closeAtEnd({ close: () => database.beforeApplicationShutdown().then(() => source.destroy()) });
  return database;
}

function describe({ rows, tables }: BackupTotals): string {
  return `${formatCount(rows, 'row')} of ${formatCount(tables, 'table')}`;
}
