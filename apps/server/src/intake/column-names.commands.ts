import type { Command } from 'commander';
import { examples, jsonOption, print, printResult, printTable, withBooks } from '../cli';
import { ColumnMappings, type ColumnName } from './imports/column-mappings';

function printNames(names: ColumnName[]): void {
  const columns = [
    { heading: 'Handler', value: (name: ColumnName) => name.handlerId },
    { heading: 'Table', value: (name: ColumnName) => name.table },
    { heading: 'Heading', value: (name: ColumnName) => name.heading },
    { heading: 'Read as', value: (name: ColumnName) => name.column ?? 'passed over' },
  ];
  printTable(names, columns, 'None. Import a file with --handler and --map.');
}

export function register(program: Command): void {
  const names = program.command('column-names').description("list or forget the handlers' own headings");

  names
    .command('list', { isDefault: true })
    .description('list the headings that are remembered')
    .addOption(jsonOption())
    .action(async (options: { json?: boolean }, command: Command) =>
      printResult(
        options,
        await withBooks(command, 'read', (app, ctx) => app.get(ColumnMappings).list(ctx)),
        printNames,
      ),
    );

  names
    .command('forget')
    .description('forget one heading; what has been imported does not change')
    .argument('<heading>', 'as it is listed')
    .requiredOption('--handler <id>', 'whose it is')
    .requiredOption('--table <name>', 'the table that it is remembered for')
    .addHelpText('after', examples('milkpool column-names forget "Tank Wt" --handler H1 --table deliveries'))
    .action(
      async (heading: string, { handler: handlerId, table }: { handler: string; table: string }, command: Command) => {
        await withBooks(command, 'write', (app, ctx) =>
          app.get(ColumnMappings).forget(ctx, { handlerId, table, heading }),
        );
        print(`Forgot "${heading}".`);
      },
    );
}
