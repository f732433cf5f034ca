import { dec, formatDollars, type IsoDate } from '@milkpool/figures';
import { FUND_NAMES } from '@milkpool/orders';
import type { Command } from 'commander';
import {
  examples,
  moneyColumn,
  orderCommand,
  parseDate,
  print,
  printResult,
  printTable,
  withBooks,
  type OrderOptions,
} from '../../cli';
import { Payouts, type PayoutPlan } from '../payouts.service';

interface PayoutOptions extends OrderOptions {
  date?: IsoDate;
  pay?: boolean;
}

function printPlan(plan: PayoutPlan, paid: boolean): void {
  if (plan.payouts.length === 0) return print(`Nothing is due to handlers on ${plan.date}.`);
  printTable(plan.payouts, [
    { heading: 'Handler', value: (payout) => `${payout.handlerName} (${payout.handlerId})` },
    { heading: 'From', value: (payout) => FUND_NAMES[payout.fund] },
    moneyColumn('Due', (payout) => payout.due),
    moneyColumn('Payment', (payout) => payout.payment),
    moneyColumn('Reduction', (payout) => payout.reduction),
  ]);
  const share = `${formatDollars(plan.payment)} of ${formatDollars(plan.due)}`;
  if (dec(plan.payment).isZero()) print('\nThere is no cash to pay any of it. Record what has been received first.');
  else if (paid) print(`\nRecorded ${share} as paid on ${plan.date}.`);
  else print(`\n${share} can be paid on ${plan.date}. Add --pay to record it.`);
}

export function register(program: Command): void {
  orderCommand(program, 'payouts', 'Show or record what the funds pay to handlers, reduced if they are short')
    .option('--date <date>', 'the day of payment (default: today)', parseDate)
    .option('--pay', 'record the payments')
    .addHelpText(
      'after',
      examples('milkpool payouts --order 126', 'milkpool payouts --order 126 --date 2025-04-17 --pay'),
    )
    .action(async (options: PayoutOptions, command: Command) => {
      const { order, date, pay = false } = options;
      const plan = await withBooks(command, pay ? 'write' : 'read', (app, ctx, today) =>
        pay ? app.get(Payouts).pay(ctx, order, date ?? today) : app.get(Payouts).plan(ctx, order, date ?? today),
      );
      printResult(options, plan, () => printPlan(plan, pay));
    });
}
