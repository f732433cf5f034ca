import { Refusal, type Finding } from '@milkpool/figures';
import { writeCsv, type TableFile } from '@milkpool/tables';
import type { INestApplicationContext } from '@nestjs/common';
import { InvalidArgumentError, type Command } from 'commander';
import { writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { examples, jsonOption, print, printFindings, printResult, withApp } from '../cli';
import { Database, type Actor } from '../core';
import { TableCatalog } from './catalog/table-catalog';
import { Files } from './files/files';
import { filesAt } from './files/local-files';
import { PAIR, pairsOf } from './imports/column-mappings';
import { describeImport, type ImportResult } from './imports/import-result';
import { Imports } from './imports/imports';

interface Options {
  table?: string;
  reason?: string;
  handler?: string;
  map?: Record<string, string>;
  set?: Record<string, string>;
  findings?: string;
  json?: boolean;
}

/** Gathers a repeated `NAME=VALUE` option. */
function pairs(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  if (!PAIR.test(text)) throw new InvalidArgumentError('Join the two parts with =.');
  return { ...earlier, ...pairsOf([text]) };
}

async function saveFindings(path: string | undefined, findings: readonly Finding[]): Promise<void> {
  if (path === undefined) return;
  const columns = ['severity', 'file', 'row', 'column', 'message'] as const;
  const rows = findings.map((finding) => columns.map((column) => finding[column]));
  await writeFile(path, writeCsv({ columns: columns.map((header) => ({ header })), rows }));
}

async function importPaths(
  app: INestApplicationContext,
  actor: Actor,
  paths: string[],
  options: Options,
): Promise<ImportResult> {
  const found: TableFile[] = [];
  for (const path of paths) found.push(...(await filesAt(path, app.get(TableCatalog))));

  const { table, reason, handler: handlerId, map: mapping, set: fill } = options;
  return app.get(Database).write(actor, async (ctx) => {
    const stored = await app.get(Files).store(ctx, found);
    const result = await app
      .get(Imports)
      .import(ctx, stored, { origin: 'command', table, reason, handlerId, mapping, fill });
    await app.get(Files).release(ctx, stored);
    // Before the commit, so that a list which cannot be written does not make a finished import look refused.
    await saveFindings(options.findings, result.notices);
    return result;
  });
}

async function importFiles(paths: string[], options: Options, command: Command): Promise<void> {
  if (paths.some((path) => options.findings !== undefined && resolve(path) === resolve(options.findings))) {
    command.error('error: --findings would write over a file that is being imported');
  }
  try {
    const result = await withApp(command, (app, actor) => importPaths(app, actor, paths, options));
    printFindings(result.notices);
    printResult(options, result, () => print(describeImport(result).join('\n')));
  } catch (error) {
    if (error instanceof Refusal) await saveFindings(options.findings, error.findings);
    throw error;
  }
}

export function register(program: Command): void {
  program
    .command('import')
    .summary('import tables from CSV or XLSX files')
    .description(
      'Imports files, and the tables in folders, all or nothing. A file is known by the start of its name, or else by ' +
        'its header. A corrected file replaces the earlier one, and the same content again changes nothing.',
    )
    .argument('<path...>', 'files or folders')
    .option('--table <name>', 'the table that the files hold, whatever their names (see: milkpool template)')
    .option('--reason <text>', 'why, for the record')
    .option('--handler <id>', "whose files these are: uses that handler's column names, and remembers --map")
    .option('--map <heading=column>', 'what a heading means; no column passes it over (repeatable)', pairs)
    .option('--set <column=value>', 'a value for a column that the files lack (repeatable)', pairs)
    .option('--findings <file>', 'write every error and warning to a CSV file')
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples(
        'milkpool import march/',
        'milkpool import deliveries-h1.xlsx --reason "Laboratory corrected two tests"',
        'milkpool import loads.csv --table deliveries --handler H1 --map "Tank Wt=pounds" --set order=126',
      ),
    )
    .action(importFiles);
}
