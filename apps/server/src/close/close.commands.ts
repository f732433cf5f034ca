import { formatCount, Refusal } from '@milkpool/figures';
import { CLASSIFIED_PRODUCTS, className, type LimitException } from '@milkpool/orders';
import type { Command } from 'commander';
import {
  examples,
  figureColumn,
  forOneMonth,
  jsonOption,
  parseReason,
  print,
  printFindings,
  printResult,
  printTable,
  withApp,
} from '../cli';
import { Database } from '../core';
import { Imports, type Period } from '../intake';
import { Jobs } from '../jobs';
import { Revisions } from '../revisions';
import { labelOf } from './close-jobs';
import type { CloseRequest } from './close-request.entity';
import type { CloseOrder, CloseOutcome } from './closing';
import { MonthStatuses, type MonthStatus } from './month-status';
import { limitExceptionOf, withLimitExceptions } from './limit-options';
import { printOutcomes, printWarnings, titleOf } from './printing';
import { exclusionsTable } from './tables';

interface MonthOptions extends Period {
  json?: boolean;
}

interface CloseOptions extends MonthOptions, LimitException {
  reason?: string;
  request?: boolean;
}

function printStatus(status: MonthStatus): void {
  const { dueDates, revision, changedTables, request } = status;
  const changed = changedTables.length > 0 ? `; changed since: ${changedTables.join(', ')}` : '';
  print(`${titleOf(status)}: ${revision === null ? 'open' : `closed, revision ${revision}${changed}`}`);
  print(`Reports are due ${dueDates.reports}, and the price is announced by ${dueDates.announcement}.`);
  if (request) print(`${request.requestedBy} has asked for approval to close at ${request.price}.`);
  if (request?.limitException)
    print(`It claims an exception to the two-year limit: ${JSON.stringify(request.limitException)}`);
  print();
  printTable(status.reports, [
    { heading: 'Report', value: ({ reportId, name }) => `${reportId} ${name}` },
    { heading: 'Handler', value: ({ handlerId }) => handlerId },
    { heading: 'Filed', value: ({ lines }) => (lines === 0 ? 'missing' : formatCount(lines, 'line')) },
    figureColumn('Producer lb', ({ producerLb }) => producerLb),
    { heading: 'Blocking', value: ({ blocking }) => blocking, align: 'right' },
  ]);
  printFindings(status.findings);
}

function close(options: CloseOptions, command: Command): Promise<void> {
  return withApp(command, async (app, actor) => {
    const { order, month, reason } = options;
    if (reason) await app.get(Database).read(actor, (ctx) => app.get(Revisions).get(ctx, order, month));
    const asked: CloseOrder = { order, month, reason, limitException: limitExceptionOf(options) };
    const label = labelOf(reason ? 'Revise' : 'Close', asked);
    if (options.request) {
      const request = await app.get(Jobs).run<CloseRequest>(actor, 'request-close', asked, label);
      return printResult(options, request, () =>
        print(`Asked for approval at ${request.price}. Someone else may now make the close.`),
      );
    }
    const outcomes = await app.get(Jobs).run<CloseOutcome[]>(actor, 'close', asked, label);
    printWarnings(outcomes);
    printResult(options, outcomes, printOutcomes);
  });
}

function exclude(options: Period & { handler: string; reason: string }, command: Command): Promise<void> {
  return withApp(command, async (app, actor) => {
    const { order, month, handler: handlerId, reason } = options;
    const { unpaid } = await app.get(MonthStatuses).of(actor, { order, month });
    if (!unpaid.some((each) => each.handlerId === handlerId)) {
      throw new Refusal(
        `Handler ${handlerId} is not holding up order ${order}, ${month}, so there is nothing to confirm.`,
      );
    }
    const rows = [{ order, month, handlerId, reason }];
    await app.get(Database).write(actor, (ctx) => app.get(Imports).submitRows(ctx, exclusionsTable, rows, { reason }));
    print(
      `Handler ${handlerId} is left out of the pool for ${month}, unless its payment is recorded before the close.`,
    );
  });
}

export function register(program: Command): void {
  const closing = (name: string): Command =>
    forOneMonth(program.command(name))
      .option('--request', "only ask for a second person's approval")
      .addOption(jsonOption())
      .action(close);

  forOneMonth(program.command('status'))
    .description("show a month's deadlines, which reports are in, and what blocks its close")
    .addOption(jsonOption())
    .addHelpText('after', examples('milkpool status --order 126 --month 2025-03'))
    .action((options: MonthOptions, command: Command) =>
      withApp(command, async (app, actor) => {
        const status = await app.get(MonthStatuses).of(actor, options);
        printResult(options, status, printStatus);
      }),
    );

  closing('close')
    .summary('close a month and announce its price')
    .description(
      'Closes a month from what has been imported, and posts it to the ledger. The price can never be changed.',
    )
    .addHelpText('after', examples('milkpool close --order 126 --month 2025-03'));

  withLimitExceptions(closing('revise').requiredOption('--reason <text>', 'why, for the record', parseReason))
    .summary('revise a closed month from corrected or late reports')
    .description(
      'Works a closed month again at its announced prices, from what is now imported, and posts the differences.',
    )
    .addHelpText('after', examples('milkpool revise --order 126 --month 2025-03 --reason "Audit of plant D1"'));

  forOneMonth(program.command('exclude'))
    .description('confirm that a handler who has not paid the fund is left out of a pool')
    .requiredOption('--handler <id>', 'the handler')
    .requiredOption('--reason <text>', 'why, for the record', parseReason)
    .addHelpText(
      'after',
      examples('milkpool exclude --order 126 --month 2025-04 --handler H2 --reason "No payment received"'),
    )
    .action(exclude);

  program
    .command('products')
    .description('list the products that a report may name in place of a class')
    .addOption(jsonOption())
    .action((options: { json?: boolean }) =>
      printResult(options, CLASSIFIED_PRODUCTS, (products) =>
        printTable(products, [
          { heading: 'Product', value: ({ name }) => name },
          { heading: 'Class', value: (product) => className(product.class) },
          { heading: 'Paragraph', value: ({ cite }) => cite },
        ]),
      ),
    );
}
