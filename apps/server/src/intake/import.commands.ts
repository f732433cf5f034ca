import type { TableFile } from '@milkpool/tables';
import { InvalidArgumentError, type Command } from 'commander';
import { examples, print, printFindings, printResult, withApp } from '../cli';
import { Database } from '../core';
import { TableCatalog } from './catalog/table-catalog';
import { Files } from './files/files';
import { filesAt } from './files/local-files';
import { PAIR, pairsOf } from './imports/column-mappings';
import { describeImport } from './imports/import-result';
import { Imports } from './imports/imports';

interface Options {
  table?: string;
  reason?: string;
  handler?: string;
  map?: Record<string, string>;
  set?: Record<string, string>;
  json?: boolean;
}

/** Gathers a repeated `NAME=VALUE` option. */
function pairs(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  if (!PAIR.test(text)) throw new InvalidArgumentError('Join the two parts with =.');
  return { ...earlier, ...pairsOf([text]) };
}

function importFiles(paths: string[], options: Options, command: Command): Promise<void> {
  return withApp(command, async (app, actor) => {
    const [database, files] = [app.get(Database), app.get(Files)];
    const found: TableFile[] = [];
    for (const path of paths) found.push(...(await filesAt(path, app.get(TableCatalog))));

    const { table, reason, handler: handlerId, map: mapping, set: fill } = options;
    const result = await database.write(actor, async (ctx) => {
      const stored = await files.store(ctx, found);
      const imported = await app
        .get(Imports)
        .import(ctx, stored, { origin: 'command', table, reason, handlerId, mapping, fill });
      await files.release(ctx, stored);
      return imported;
    });
    printFindings(result.notices);
    printResult(options, result, () => print(describeImport(result).join('\n')));
  });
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
    .option('--json', 'print the result as JSON')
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
