import { Refusal, type Month } from '@milkpool/figures';
import { PRODUCTS, SURVEY_PERIODS, type OrderNumber, type SurveyPeriod } from '@milkpool/orders';
import { column, snakeCase, Unreadable, type Columns } from '@milkpool/tables';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { examples, jsonOption, parseMonth, parseOrder, print, printFindings, printResult, withApp } from '../cli';
import { Database } from '../core';
import { describeImport, Imports, type FormRow, type TableDefinition } from '../intake';
import { PriceSheets } from './price-sheet';
import { printHistory, printSheet } from './print-prices';
import { equivalentPricesTable, monthlySurveyTable, twoWeekSurveyTable } from './tables/entered-prices';

interface ShowOptions {
  order?: OrderNumber;
  county?: string;
  explain?: boolean;
  json?: boolean;
}

interface EntryOptions extends Record<string, string | undefined> {
  period: SurveyPeriod;
}

function parseFips(text: string): string {
  const fips = column.fips().read(text, 'point');
  if (fips instanceof Unreadable)
    throw new InvalidArgumentError('Write a five-digit FIPS code; `milkpool counties NAME` finds it.');
  return fips;
}

function periodOption(): Option {
  return new Option('--period <period>', 'monthly for class prices, two_week for advanced prices')
    .choices(SURVEY_PERIODS)
    .makeOptionMandatory();
}

function show(month: Month, options: ShowOptions, command: Command): Promise<void> {
  return withApp(command, async (app, actor) => {
    const sheet = await app.get(Database).read(actor, (ctx) => app.get(PriceSheets).sheet(ctx, month, options));
    if (!sheet.classPrices && !sheet.advanced) throw new Refusal(sheet.missing.join('\n'));
    printResult(options, sheet, () => printSheet(sheet, options.explain ?? false));
  });
}

function history(options: { from?: Month; through?: Month; json?: boolean }, command: Command): Promise<void> {
  return withApp(command, async (app, actor) => {
    const rows = await app.get(Database).read(actor, (ctx) => app.get(PriceSheets).history(ctx));
    const wanted = rows.filter(({ month }) => month >= (options.from ?? month) && month <= (options.through ?? month));
    printResult(options, wanted, printHistory);
  });
}

function submit<C extends Columns>(
  command: Command,
  table: TableDefinition<C>,
  row: NoInfer<FormRow<C>>,
  reason?: string,
): Promise<void> {
  return withApp(command, async (app, actor) => {
    const result = await app
      .get(Database)
      .write(actor, (ctx) => app.get(Imports).submitRows(ctx, table, [row], { reason }));
    printFindings(result.notices);
    print(describeImport(result).join('\n'));
  });
}

function enter(month: Month, { period, reason, ...prices }: EntryOptions, command: Command): Promise<void> {
  if (Object.keys(prices).length === 0)
    command.error('Give the prices: --butter, --nonfat-dry-milk, --cheese and --whey.');
  if (period === 'two_week') return submit(command, twoWeekSurveyTable, { month, ...prices }, reason);
  if (prices.diesel !== undefined) command.error('--diesel goes with --period two_week.');
  return submit(command, monthlySurveyTable, { month, ...prices }, reason);
}

export function register(program: Command): void {
  const prices = program.command('prices').summary("show a month's class prices, or enter a new month's");

  prices
    .command('show', { isDefault: true })
    .summary("show a month's prices (the word show may be left out)")
    .description(
      "Shows a month's class, component and advanced prices, and the Class I price in each order's base county.",
    )
    .argument('<month>', 'like 2025-03', parseMonth)
    .option('--order <n>', 'the Class I price and mileage rate of this order only', parseOrder)
    .option('--county <fips>', 'the Class I price in this county', parseFips)
    .option('--explain', 'show the survey prices and the arithmetic')
    .addOption(jsonOption())
    .addHelpText('after', examples('milkpool prices 2025-03 --order 126 --county 48303 --explain'))
    .action(show);

  prices
    .command('history')
    .description('list the class and component prices by month')
    .option('--from <month>', 'the first month', parseMonth)
    .option('--through <month>', 'the last month', parseMonth)
    .addOption(jsonOption())
    .addHelpText('after', examples('milkpool prices history --from 2025-01'))
    .action(history);

  prices
    .command('enter')
    .summary("enter a month's survey prices")
    .description(
      "Enters a month's survey averages, in place of any entered before. USDA's own files go to `milkpool import`.",
    )
    .argument('<month>', 'the month whose milk they price', parseMonth)
    .addOption(periodOption())
    .option('--butter <price>', 'dollars per pound')
    .option('--nonfat-dry-milk <price>', 'dollars per pound')
    .option('--cheese <price>', 'dollars per pound')
    .option('--whey <price>', 'dollars per pound')
    .option('--diesel <price>', 'the four-week average per gallon, for the mileage rate')
    .option('--reason <text>', 'why, for the record')
    .addHelpText(
      'after',
      examples(
        'milkpool prices enter 2026-10 --period monthly --butter 1.40 --nonfat-dry-milk 1.95 --cheese 1.50 --whey 0.72',
      ),
    )
    .action(enter);

  prices
    .command('equivalent')
    .description('record an equivalent price that USDA determined under § 1000.54')
    .argument('<month>', 'the month whose milk it prices', parseMonth)
    .addOption(periodOption())
    .requiredOption('--product <name>', PRODUCTS.map(snakeCase).join(', '))
    .requiredOption('--price <price>', 'dollars per pound')
    .requiredOption('--reason <text>', 'why the survey price was not available')
    .addHelpText(
      'after',
      examples(
        'milkpool prices equivalent 2026-10 --period monthly --product whey --price 0.72 --reason "Survey suspended"',
      ),
    )
    .action((month: Month, options: EntryOptions, command: Command) =>
      submit(command, equivalentPricesTable, { month, ...options }, options.reason),
    );

  prices.addHelpText(
    'after',
    examples(
      'milkpool prices 2025-03',
      'milkpool prices 2025-03 --order 126 --county 48303 --explain',
      'milkpool import datamart-2991-class-prices.csv',
    ),
  );
}
