import { dec, formatDollars, formatMonth, type IsoDate } from '@milkpool/figures';
import type { Command } from 'commander';
import { examples, moneyColumn, parseDate, print, printResult, printTable, withBooks } from '../../cli';
import { Accounts, type HandlerAccount } from '../accounts.service';
import { reportCommand, type ReportOptions } from './report-command';

interface AccountOptions extends ReportOptions {
  handler: string;
  knownOn?: IsoDate;
}

function printAccount(account: HandlerAccount): void {
  print(`${account.handlerName} (${account.handlerId}), order ${account.order}, as of ${account.asOf}\n`);
  printTable(
    account.lines,
    [
      { heading: 'Date', value: (line) => line.date },
      { heading: 'Description', value: (line) => line.description },
      { heading: 'Due', value: (line) => line.due },
      moneyColumn('Amount', (line) => line.amount),
      moneyColumn('Balance', (line) => line.balance),
    ],
    'Nothing is on the account.',
  );
  const balance = dec(account.balance);
  const direction = balance.isZero() ? '' : ` owed ${balance.isNeg() ? 'to' : 'by'} the handler`;
  print(`\nBalance: ${formatDollars(balance.abs())}${direction}`);
  print(`Overdue: ${formatDollars(account.overdue)}`);
  print(`Late charges to date: ${formatDollars(account.lateCharges)}`);
  for (const { month, amount } of account.reductions) {
    print(
      `The fund still owes ${formatDollars(amount)} for ${formatMonth(month)}; producers' pay may be reduced by no more.`,
    );
  }
}

export function register(program: Command): void {
  reportCommand(program, 'account', "Show a handler's account on any day")
    .requiredOption('--handler <id>', 'the handler')
    .option('--known-on <date>', 'leave out whatever was recorded after this day', parseDate)
    .addHelpText('after', examples('milkpool account --order 126 --handler H1 --as-of 2025-06-30 --json'))
    .action(async (options: AccountOptions, command: Command) => {
      const { order, handler: handlerId, knownOn } = options;
      const account = await withBooks(command, 'read', (app, ctx, today) =>
        app.get(Accounts).account(ctx, { order, handlerId, asOf: options.asOf ?? today, knownOn }),
      );
      printResult(options, account, printAccount);
    });
}
