import { monthOf, type Month } from '@milkpool/figures';
import type { Command } from 'commander';
import { examples, jsonOption, parseMonth, print, printFindings, printResult, printTable, withApp } from '../cli';
import { Clock, Database } from '../core';
import { describeImport, fileAt } from '../intake';
import { Counties, type CountyPrice } from './counties';

function printCounties(counties: CountyPrice[]): void {
  printTable(
    counties,
    [
      { heading: 'FIPS', value: ({ fips }) => fips },
      { heading: 'County', value: ({ name, state }) => `${name}, ${state}` },
      { heading: 'Differential', value: ({ differential }) => differential ?? 'none', align: 'right' },
      { heading: 'Class I', value: ({ class1 }) => class1, align: 'right' },
      {
        heading: 'From',
        value: ({ differential, source }) => (source ? `${source.file}, row ${source.row}` : differential && 'shipped'),
      },
    ],
    'No county matches.',
  );
}

function find(words: string[], options: { month?: Month; json?: boolean }, command: Command): Promise<void> {
  return withApp(command, async (app, actor) => {
    const month = options.month ?? monthOf(app.get(Clock).today());
    const counties = await app
      .get(Database)
      .read(actor, (ctx) => app.get(Counties).search(ctx, month, words.join(' ')));
    printResult(options, counties, printCounties);
  });
}

function importTable(
  path: string,
  options: { from: Month; reason?: string; json?: boolean },
  command: Command,
): Promise<void> {
  return withApp(command, async (app, actor) => {
    const file = await fileAt(path);
    const result = await app
      .get(Database)
      .write(actor, (ctx) =>
        app.get(Counties).import(ctx, file, options.from, { origin: 'command', reason: options.reason }),
      );
    printFindings(result.notices);
    printResult(options, result, () => print(describeImport(result).join('\n')));
  });
}

export function register(program: Command): void {
  const counties = program
    .command('counties')
    .summary('look up Class I differentials, or import the county table')
    .addHelpText(
      'after',
      examples('milkpool counties lubbock --month 2025-03', 'milkpool counties import 1000.52.txt --from 2025-06'),
    );

  counties
    .command('find', { isDefault: true })
    .description("show counties' differentials and Class I prices (the word find may be left out)")
    .argument('[words...]', 'a FIPS code or its start, a state, or part of a name')
    .option('--month <month>', 'as they stood in this month (default: the present one)', parseMonth)
    .addOption(jsonOption())
    .addHelpText('after', examples('milkpool counties dallas tx --month 2025-03'))
    .action(find);

  counties
    .command('import')
    .description('import the table of § 1000.52 from CSV, a workbook or text copied from eCFR')
    .argument('<file>')
    .requiredOption('--from <month>', 'the first month in which it is in force', parseMonth)
    .option('--reason <text>', 'why, for the record')
    .addOption(jsonOption())
    .addHelpText('after', examples('milkpool counties import 1000.52.txt --from 2025-06'))
    .action(importTable);
}
