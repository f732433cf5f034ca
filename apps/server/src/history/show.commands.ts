import { formatFigure, formatMoney, NotFound } from '@milkpool/figures';
import { CLASSES, className, type ProducerCheck, type ReportResult } from '@milkpool/orders';
import type { INestApplicationContext } from '@nestjs/common';
import type { Command } from 'commander';
import {
  examples,
  figureColumn,
  forOneMonth,
  jsonOption,
  parseCount,
  print,
  printLines,
  printResult,
  printTable,
  rowsOf,
  withApp,
  type TableColumn,
} from '../cli';
import { printPool, printReports, titleOf } from '../close/printing';
import { Database, type Context } from '../core';
import type { Period, Pickup } from '../intake';
import { Checks, MonthViews, Revisions, Workings } from '../revisions';
import { Comparisons, type AmountChange, type RevisionComparison } from './comparisons';

interface ShowOptions extends Period {
  revision?: number;
  report?: string;
  producer?: string;
  json?: boolean;
}

function printReport(report: ReportResult): void {
  print(`${report.reportId} ${report.name}, of handler ${report.handlerId}`);
  for (const [part, heading] of [
    ['skimLb', 'Skim milk, lb'],
    ['butterfatLb', 'Butterfat, lb'],
  ] as const) {
    print();
    printTable(report.allocation, [
      { heading, value: ({ label }) => label },
      { heading: 'Paragraph', value: ({ cite }) => cite },
      ...CLASSES.map((use): TableColumn<ReportResult['allocation'][number]> => {
        return { heading: className(use), value: ({ classes }) => formatFigure(classes[use][part]), align: 'right' };
      }),
      { heading: 'Rows', value: ({ sources }) => rowsOf(sources) },
    ]);
  }
  for (const [title, lines, total] of [
    ['Value of milk', report.valueLines, report.value],
    ['Producer value', report.producerValueLines, report.producerValue],
  ] as const) {
    print(`\n${title}: ${formatMoney(total)}`);
    printLines(lines);
  }
  print(`\nNet due the fund: ${formatMoney(report.netDueFund)}`);
  printLines([report.adminAssessment, report.marketingService]);
}

function printCheck(check: ProducerCheck & { producerName: string; pickups: Pickup[] }): void {
  print(`${check.producerId} ${check.producerName}, in the report of ${check.reportId}\n`);
  printTable(check.pickups, [
    { heading: 'Date', value: ({ date }) => date },
    { heading: 'Plant', value: ({ plantId }) => plantId },
    figureColumn('Pounds', ({ pounds }) => pounds),
    figureColumn('Butterfat lb', ({ butterfatLb }) => butterfatLb),
    { heading: 'Row', value: ({ source }) => rowsOf([source]) },
  ]);
  print(`\nGross: ${formatMoney(check.gross)}`);
  printLines(check.grossLines);
  print('\nLess');
  printLines(check.lessLines);
  print(`\nFinal payment: ${formatMoney(check.final)}\n`);
}

async function show(app: INestApplicationContext, ctx: Context, options: ShowOptions): Promise<void> {
  const { order, month, report: reportId, producer: producerId } = options;
  const revision = await app.get(Revisions).get(ctx, order, month, options.revision);
  if (!options.json) print(`${titleOf(options)}, revision ${revision.revision}\n`);

  if (producerId !== undefined) {
    const checks: Parameters<typeof printCheck>[0][] = [];
    for (const { reportId: holder } of await app
      .get(Checks)
      .totals(ctx, revision, { reportId, producerIds: [producerId] })) {
      const pickups = await app.get(Workings).pickups(ctx, revision, holder, producerId);
      checks.push({ ...(await app.get(Checks).get(ctx, revision, holder, producerId)), pickups });
    }
    if (checks.length === 0)
      throw new NotFound(`Producer ${producerId} has no milk in ${reportId ?? 'any report'} of that month.`);
    return printResult(options, checks, () => checks.forEach(printCheck));
  }
  if (reportId !== undefined)
    return printResult(options, await app.get(Revisions).report(ctx, revision, reportId), printReport);
  printResult(options, await app.get(MonthViews).month(ctx, revision), ({ pool, reports }) => {
    printPool(pool);
    print();
    printReports(reports);
  });
}

function printChanged<Row extends AmountChange>(
  rows: readonly Row[],
  columns: TableColumn<Row>[],
  ifNone: string,
): void {
  const amounts = (['Before', 'After', 'Change'] as const).map((heading): TableColumn<Row> => {
    return { heading, value: (row) => formatMoney(row[heading.toLowerCase() as keyof AmountChange]), align: 'right' };
  });
  print();
  printTable(rows, [...columns, ...amounts], ifNone);
}

function printComparison(comparison: RevisionComparison): void {
  print(`${titleOf(comparison)}: revision ${comparison.from} against ${comparison.to}`);
  for (const { revision, closedBy, reason } of comparison.reasons)
    print(`Revision ${revision}, by ${closedBy}: ${reason}`);
  printChanged(
    comparison.obligations,
    [
      { heading: 'Handler', value: (row) => row.handlerId },
      { heading: 'Owes', value: (row) => row.fund },
    ],
    'No obligation changed.',
  );
  printChanged(
    comparison.lines,
    [
      { heading: 'Report', value: (row) => row.reportId },
      { heading: 'Line', value: (row) => `${row.part}: ${row.label}` },
    ],
    'No line changed.',
  );
  printChanged(
    comparison.producers,
    [
      { heading: 'Report', value: (row) => row.reportId },
      { heading: 'Producer', value: (row) => `${row.producerId} ${row.producerName}` },
    ],
    "No producer's minimum changed.",
  );
}

export function register(program: Command): void {
  forOneMonth(program.command('show'))
    .description("open a closed month's figures into their lines: the pool, a report, or a producer's check")
    .option('--revision <n>', 'the latest by default', parseCount)
    .option('--report <id>', 'one report, with its allocation table')
    .option('--producer <id>', "one producer's checks, with the rows of their pickups")
    .addOption(jsonOption())
    .addHelpText('after', examples('milkpool show --order 126 --month 2025-03 --report D1'))
    .action((options: ShowOptions, command: Command) =>
      withApp(command, (app, actor) => app.get(Database).read(actor, (ctx) => show(app, ctx, options))),
    );

  forOneMonth(program.command('compare'))
    .description('show what differs between two revisions of a month')
    .option('--from <n>', 'the earlier revision; by default, the one before', parseCount)
    .option('--to <n>', 'the later revision; by default, the latest', parseCount)
    .addOption(jsonOption())
    .addHelpText('after', examples('milkpool compare --order 126 --month 2025-03 --from 1'))
    .action((options: Period & { from?: number; to?: number; json?: boolean }, command: Command) =>
      withApp(command, async (app, actor) => {
        const comparison = await app
          .get(Database)
          .read(actor, (ctx) => app.get(Comparisons).compare(ctx, options, options));
        printResult(options, comparison, printComparison);
      }),
    );
}
