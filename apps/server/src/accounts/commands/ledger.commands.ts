import { formatDollars } from '@milkpool/figures';
import type { Command } from 'commander';
import { examples, print, printResult, printTable } from '../../cli';
import { Funds, type FundReport } from '../funds.service';
import { LedgerReports, type AgingLine, type JournalEntry, type TrialBalance } from '../ledger-reports.service';
import { moneyColumn, reportCommand, withBooks, type ReportOptions } from './common';

const NOTHING_POSTED = 'Nothing is posted by that day.';

function printFunds(report: FundReport): void {
  printTable(report.funds, [
    { heading: 'Fund', value: (line) => line.name },
    moneyColumn('Cash', (line) => line.cash),
    moneyColumn('Due from handlers', (line) => line.receivable),
    moneyColumn('Due to handlers', (line) => line.payable),
    moneyColumn('Balance', (line) => line.balance),
  ]);
  print(`\nHandlers' overpayments: ${formatDollars(report.handlerCredits)}`);
  print(`Unclaimed producer money: ${formatDollars(report.unclaimed)}`);
  print(`Cash at the bank: ${formatDollars(report.bank)}`);
  print(`Late charges counted here and not yet posted: ${formatDollars(report.unpostedLateCharges)}`);
}

function printTrialBalance({ accounts, debits, credits }: TrialBalance): void {
  printTable(
    [...accounts, { name: 'Total', debit: debits, credit: credits }],
    [
      { heading: 'Account', value: (line) => line.name },
      moneyColumn('Debit', (line) => line.debit),
      moneyColumn('Credit', (line) => line.credit),
    ],
  );
}

function printAging(lines: AgingLine[]): void {
  printTable(
    lines,
    [
      { heading: 'Handler', value: (line) => `${line.handlerName} (${line.handlerId})` },
      moneyColumn('Not yet due', (line) => line.notYetDue),
      moneyColumn('1-30 days', (line) => line.days1To30),
      moneyColumn('31-60', (line) => line.days31To60),
      moneyColumn('61-90', (line) => line.days61To90),
      moneyColumn('Over 90', (line) => line.over90Days),
      moneyColumn('In its favor', (line) => line.credit),
      moneyColumn('Balance', (line) => line.balance),
    ],
    NOTHING_POSTED,
  );
}

function printJournal(entries: JournalEntry[]): void {
  printTable(
    entries,
    [
      { heading: 'Entry', value: (entry) => entry.id, align: 'right' },
      { heading: 'Date', value: (entry) => entry.date },
      { heading: 'Debit', value: (entry) => entry.debit },
      { heading: 'Credit', value: (entry) => entry.credit },
      moneyColumn('Amount', (entry) => entry.amount),
      { heading: 'Description', value: (entry) => entry.description },
    ],
    NOTHING_POSTED,
  );
}

export function register(program: Command): void {
  reportCommand(program, 'funds', "Show each fund's cash and what is due to and from it")
    .addHelpText('after', examples('milkpool funds --order 126 --as-of 2025-04-30'))
    .action(async (options: ReportOptions, command: Command) => {
      const report = await withBooks(command, 'read', (app, ctx, today) =>
        app.get(Funds).report(ctx, options.order, options.asOf ?? today),
      );
      printResult(options, report, printFunds);
    });

  reportCommand(program, 'trial-balance', 'Show the balance of every account in the ledger')
    .addHelpText('after', examples('milkpool trial-balance --order 126 --as-of 2025-04-30'))
    .action(async (options: ReportOptions, command: Command) => {
      const report = await withBooks(command, 'read', (app, ctx, today) =>
        app.get(LedgerReports).trialBalance(ctx, options.order, options.asOf ?? today),
      );
      printResult(options, report, printTrialBalance);
    });

  reportCommand(program, 'aging', "Show handlers' balances by how long they have been due")
    .addHelpText('after', examples('milkpool aging --order 126'))
    .action(async (options: ReportOptions, command: Command) => {
      const lines = await withBooks(command, 'read', (app, ctx, today) =>
        app.get(LedgerReports).aging(ctx, options.order, options.asOf ?? today),
      );
      printResult(options, lines, printAging);
    });

  reportCommand(program, 'journal', "List the ledger's entries, newest first")
    .addHelpText('after', examples('milkpool journal --order 126 --json'))
    .action(async (options: ReportOptions, command: Command) => {
      const entries = await withBooks(command, 'read', (app, ctx, today) =>
        app.get(LedgerReports).journal(ctx, options.order, options.asOf ?? today),
      );
      printResult(options, entries, printJournal);
    });
}
