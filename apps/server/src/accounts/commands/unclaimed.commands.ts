import { formatDollars, type Exact, type IsoDate, type Month } from '@milkpool/figures';
import type { Command } from 'commander';
import {
  examples,
  moneyColumn,
  orderCommand,
  parseAmount,
  parseCount,
  parseDate,
  parseMonth,
  parseText,
  print,
  printResult,
  printTable,
  withBooks,
  type OrderOptions,
} from '../../cli';
import { UnclaimedMoney, type HeldMoney, type MoneyRelease } from '../unclaimed-money.service';

interface HoldOptions extends OrderOptions {
  handler: string;
  producer: string;
  month: Month;
  amount: Exact;
  reference: string;
  date?: IsoDate;
}

function printHeld(held: HeldMoney[]): void {
  printTable(
    held,
    [
      { heading: 'Id', value: (each) => each.id, align: 'right' },
      { heading: 'Received', value: (each) => each.date },
      { heading: 'Handler', value: (each) => each.handlerId },
      { heading: 'Producer', value: (each) => each.producerId },
      { heading: 'Month', value: (each) => each.month },
      moneyColumn('Amount', (each) => each.amount),
      { heading: 'Released', value: (each) => each.releasedOn },
    ],
    'No money is held.',
  );
}

export function register(program: Command): void {
  const unclaimed = program.command('unclaimed').description('Hold and release pay for producers who cannot be found');

  orderCommand(unclaimed, 'list', 'List the money held and released')
    .addHelpText('after', examples('milkpool unclaimed list --order 126'))
    .action(async (options: OrderOptions, command: Command) => {
      const held = await withBooks(command, 'read', (app, ctx) => app.get(UnclaimedMoney).list(ctx, options.order));
      printResult(options, held, printHeld);
    });

  orderCommand(unclaimed, 'hold', 'Record money that a handler paid in because it could not pay a producer')
    .requiredOption('--handler <id>', 'the handler')
    .requiredOption('--producer <id>', 'the producer or cooperative', parseText)
    .requiredOption('--month <month>', 'the month of the milk', parseMonth)
    .requiredOption('--amount <dollars>', 'the amount received', parseAmount)
    .requiredOption('--reference <text>', 'the check or transfer number', parseText)
    .option('--date <date>', 'when it was received (default: today)', parseDate)
    .addHelpText(
      'after',
      examples(
        'milkpool unclaimed hold --order 126 --handler H1 --producer P7 --month 2025-03 --amount 8120.44 --reference CHK-19',
      ),
    )
    .action(async (options: HoldOptions, command: Command) => {
      const { order, handler: handlerId, producer: producerId, month, amount, reference } = options;
      const held = { order, handlerId, producerId, month, amount, reference };
      const id = await withBooks(command, 'write', (app, ctx, today) =>
        app.get(UnclaimedMoney).hold(ctx, { ...held, date: options.date ?? today }),
      );
      printResult(options, { id }, () => print(`Held under number ${id}.`));
    });

  unclaimed
    .command('release')
    .description('Pay held money to the handler, or to a lawful claimant')
    .argument('<id>', 'the money, as `unclaimed list` numbers it', parseCount)
    .requiredOption('--reason <text>', 'why, for the ledger and the change log', parseText)
    .option('--claimant <name>', 'who is paid (default: the handler)', parseText)
    .option('--date <date>', 'when it is paid (default: today)', parseDate)
    .addHelpText('after', examples('milkpool unclaimed release 57 --reason "The handler has paid the estate"'))
    .action(async (id: number, options: Omit<MoneyRelease, 'date'> & { date?: IsoDate }, command: Command) => {
      const released = await withBooks(command, 'write', (app, ctx, today) =>
        app.get(UnclaimedMoney).release(ctx, id, { ...options, date: options.date ?? today }),
      );
      print(`Released ${formatDollars(released.amount)} on ${released.releasedOn}.`);
    });
}
