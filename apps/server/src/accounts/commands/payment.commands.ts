import type { Exact, IsoDate } from '@milkpool/figures';
import { FUNDS, type Fund } from '@milkpool/orders';
import { Option, type Command } from 'commander';
import {
  examples,
  moneyColumn,
  orderCommand,
  parseAmount,
  parseCount,
  parseDate,
  parseText,
  print,
  printFindings,
  printResult,
  printTable,
  withBooks,
  type OrderOptions,
} from '../../cli';
import { Payments, type RecordedPayment } from '../payments.service';

interface RecordOptions extends OrderOptions {
  handler: string;
  amount: Exact;
  reference: string;
  date?: IsoDate;
  fund?: Fund;
}

function printPayments(payments: RecordedPayment[]): void {
  printTable(
    payments,
    [
      { heading: 'Id', value: (each) => each.id, align: 'right' },
      { heading: 'Date', value: (each) => each.date },
      { heading: 'Handler', value: (each) => each.handlerId },
      moneyColumn('Received', (each) => each.amount),
      { heading: 'Fund', value: (each) => each.fund },
      { heading: 'Reference', value: (each) => each.reference ?? '(assumed)' },
      { heading: 'Note', value: (each) => each.reversal },
    ],
    'No payment is recorded.',
  );
}

export function register(program: Command): void {
  const payment = program.command('payment').description('Record, list and reverse payments');

  orderCommand(payment, 'record', 'Record money received from or paid to a handler')
    .requiredOption('--handler <id>', 'the handler')
    .requiredOption('--amount <dollars>', 'positive if received, negative if paid out', parseAmount)
    .requiredOption('--reference <text>', 'the check or transfer number', parseText)
    .option('--date <date>', 'when the money moved (default: today)', parseDate)
    .addOption(new Option('--fund <fund>', 'where the payer names one').choices(FUNDS))
    .addHelpText(
      'after',
      examples(
        'milkpool payment record --order 126 --handler H1 --amount 1250.75 --reference ACH-881 --date 2025-04-16',
      ),
    )
    .action(async (options: RecordOptions, command: Command) => {
      const { order, handler: handlerId, amount, reference, fund = null } = options;
      const receipt = await withBooks(command, 'write', (app, ctx, today) =>
        app.get(Payments).record(ctx, { order, handlerId, amount, reference, fund, date: options.date ?? today }),
      );
      printFindings(receipt.findings);
      printResult(options, receipt, ({ id, recorded }) =>
        print(recorded ? `Recorded as payment ${id}.` : `Already recorded as payment ${id}; nothing was posted.`),
      );
    });

  orderCommand(payment, 'list', 'List payments, newest first')
    .option('--handler <id>', 'one handler')
    .addHelpText('after', examples('milkpool payment list --order 126 --handler H1'))
    .action(async (options: OrderOptions & { handler?: string }, command: Command) => {
      const payments = await withBooks(command, 'read', (app, ctx) =>
        app.get(Payments).list(ctx, options.order, options.handler),
      );
      printResult(options, payments, printPayments);
    });

  payment
    .command('reverse')
    .description('Reverse a payment with a new entry')
    .argument('<id>', 'the payment, as `payment list` numbers it', parseCount)
    .requiredOption('--reason <text>', 'why, for the account and the change log', parseText)
    .addHelpText('after', examples('milkpool payment reverse 41 --reason "Check returned unpaid"'))
    .action(async (id: number, { reason }: { reason: string }, command: Command) => {
      const reversal = await withBooks(command, 'write', (app, ctx) => app.get(Payments).reverse(ctx, id, reason));
      print(`Payment ${id} is reversed by entry ${reversal}.`);
    });
}
