import type { Command } from 'commander';
import { examples, note, print, printResult, printTable, withApp } from '../cli';
import { TableCatalog } from './catalog/table-catalog';
import type { TableDefinition } from './catalog/table-definition';
import { describeTable, howWritten, templateOf, type TableDescription } from './catalog/table-description';
import { writeNewFile } from './files/write-new-file';

function printTables(tables: TableDescription[]): void {
  printTable(tables, [
    { heading: 'Table', value: ({ name }) => name },
    { heading: 'Holds', value: ({ description }) => description },
  ]);
}

function printColumns({ title, description, columns }: TableDescription): void {
  print(`${title}. ${description}\n`);
  printTable(columns, [
    { heading: 'Column', value: ({ name }) => name },
    { heading: 'Required', value: ({ required }) => (required ? 'yes' : '') },
    { heading: 'Value', value: (column) => `${howWritten(column)}. ${column.help ?? ''}` },
  ]);
}

async function writeTemplate(table: TableDefinition, path: string): Promise<void> {
  await writeNewFile(path, await templateOf(table, /\.xlsx$/i.test(path) ? 'xlsx' : 'csv'));
  note(`Wrote ${path}.`);
}

export function register(program: Command): void {
  program
    .command('template')
    .summary("list the tables, show one's columns, or write a blank file of it")
    .argument('[table]', 'without it, the tables are listed')
    .option('--out <file>', 'write a blank file: a workbook if its name ends in .xlsx, and otherwise CSV')
    .option('--json', 'print the description as JSON')
    .addHelpText(
      'after',
      examples('milkpool template', 'milkpool template reports', 'milkpool template deliveries --out deliveries.xlsx'),
    )
    .action((name: string | undefined, options: { out?: string; json?: boolean }, command: Command) => {
      if (name === undefined && options.out !== undefined) command.error('error: --out needs the name of a table');
      return withApp(command, async (app, actor) => {
        const catalog = app.get(TableCatalog);
        if (name === undefined)
          printResult(
            options,
            catalog.all().map((table) => describeTable(table, actor)),
            printTables,
          );
        else if (options.out === undefined) printResult(options, describeTable(catalog.get(name), actor), printColumns);
        else await writeTemplate(catalog.get(name), options.out);
      });
    });
}
