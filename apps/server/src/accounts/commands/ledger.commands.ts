import { formatDollars, type IsoDate } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import type { INestApplicationContext } from '@nestjs/common';
import type { Command } from 'commander';
import { examples, moneyColumn, print, printResult, printTable, withBooks } from '../../cli';
import type { Context } from '../../core';
import { Funds, type FundReport } from '../funds.service';
import { LedgerReports, type AgingLine, type JournalEntry, type TrialBalance } from '../ledger-reports.service';
import { reportCommand, type ReportOptions } from './report-command';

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

interface Report<Result> {
  name: string;
  description: string;
  read: (app: INestApplicationContext, ctx: Context, order: OrderNumber, asOf: IsoDate) => Promise<Result>;
  show: (result: Result) => void;
}

function addReport<Result>(program: Command, { name, description, read, show }: Report<Result>): void {
  reportCommand(program, name, description)
    .addHelpText('after', examples(`milkpool ${name} --order 126 --as-of 2025-04-30`))
    .action(async (options: ReportOptions, command: Command) => {
      const result = await withBooks(command, 'read', (app, ctx, today) =>
        read(app, ctx, options.order, options.asOf ?? today),
      );
      printResult(options, result, show);
    });
}

export function register(program: Command): void {
  addReport(program, {
    name: 'funds',
    description: "Show each fund's cash and what is due to and from it",
    read: (app, ...request) => app.get(Funds).report(...request),
    show: printFunds,
  });
  addReport(program, {
    name: 'trial-balance',
    description: 'Show the balance of every account in the ledger',
    read: (app, ...request) => app.get(LedgerReports).trialBalance(...request),
    show: printTrialBalance,
  });
  addReport(program, {
    name: 'aging',
    description: "Show handlers' balances by how long they have been due",
    read: (app, ...request) => app.get(LedgerReports).aging(...request),
    show: printAging,
  });
  addReport(program, {
    name: 'journal',
    description: "List the ledger's entries, newest first",
    read: (app, ...request) => app.get(LedgerReports).journal(...request),
    show: printJournal,
  });
}
