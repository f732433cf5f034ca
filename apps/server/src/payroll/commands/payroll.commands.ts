import { formatCount, formatDollars, money, totalOf, type Exact, type IsoDate } from '@milkpool/figures';
import { linesOfSort, PAYDAY_NAMES, type PayItem } from '@milkpool/orders';
import type { Command } from 'commander';
import {
  examples,
  figureColumn,
  moneyColumn,
  note,
  parseAmount,
  parseCount,
  parseDate,
  parseText,
  print,
  printResult,
  printTable,
  withBooks,
} from '../../cli';
import { PayrollChecks, type PayrollCheck } from '../payroll-checks';
import { Payrolls, type Payroll, type PayrollMonth } from '../runs/payrolls';
import { monthCommand, payrollCommand, payrollKeyOf, type MonthOptions, type PayrollOptions } from './options';

const MARCH = '--order 126 --month 2025-03';

export function register(program: Command): void {
  const payroll = program.command('payroll').description('Work out, run and check handlers’ payments to producers');

  monthCommand(payroll, 'list', 'List the handlers, with the payments that each has run')
    .addHelpText('after', examples(`milkpool payroll list ${MARCH}`))
    .action(async (options: MonthOptions, command: Command) => {
      const month = await withBooks(command, 'read', (app, ctx) => app.get(Payrolls).month(ctx, options));
      printResult(options, month, printHandlers);
    });

  payrollCommand(payroll, 'show', 'Show a payroll as it was run, or as it would be')
    .option('--run <n>', 'an earlier run than the latest', parseCount)
    .option('--preview', 'what a run made now would come to')
    .addHelpText('after', examples(`milkpool payroll show ${MARCH} --handler H1 --payment partial`))
    .action(async (options: PayrollOptions & { run?: number; preview?: boolean }, command: Command) => {
      const key = payrollKeyOf(options);
      const shown = await withBooks(command, 'read', (app, ctx) => app.get(Payrolls).show(ctx, key, options));
      printResult(options, shown, printPayroll);
    });

  payrollCommand(payroll, 'run', 'Run a payroll, which is then kept as it is')
    .option('--reduction <amount>', 'how much of the fund’s shortfall to pass on to producers', parseAmount)
    .option('--reason <text>', 'why an earlier run is replaced', parseText)
    .addHelpText('after', examples(`milkpool payroll run ${MARCH} --handler H1 --payment final`))
    .action(async (options: PayrollOptions & { reduction?: Exact; reason?: string }, command: Command) => {
      const key = payrollKeyOf(options);
      const run = await withBooks(command, 'write', (app, ctx) => app.get(Payrolls).run(ctx, key, options));
      printResult(options, run, printPayroll);
    });

  monthCommand(payroll, 'check', 'List underpayments, late payments and unauthorized deductions')
    .option('--handler <id>', 'only this handler')
    .option('--as-of <date>', 'the end of this day (default: today)', parseDate)
    .addHelpText('after', examples('milkpool import payroll_reports.csv', `milkpool payroll check ${MARCH}`))
    .action(async (options: MonthOptions & { handler?: string; asOf?: IsoDate }, command: Command) => {
      const only = { handlerId: options.handler, asOf: options.asOf };
      const check = await withBooks(command, 'read', (app, ctx) => app.get(PayrollChecks).check(ctx, options, only));
      printResult(options, check, printCheck);
    });
}

function printHandlers({ handlers }: PayrollMonth): void {
  printTable(handlers, [
    { heading: 'Handler', value: ({ handlerId }) => handlerId },
    { heading: 'Name', value: ({ name }) => name },
    { heading: 'Run', value: ({ run }) => run.join(', ') },
  ]);
}

function printPayroll({ items, run, toPay, payment, handlerName }: Payroll): void {
  if (items.length === 0) return print(`${handlerName} owes no ${PAYDAY_NAMES[payment].toLowerCase()}.`);
  const minimum = (item: PayItem): Exact => money(totalOf(linesOfSort(item, 'minimum', 'partial')));
  printTable(items, [
    { heading: 'Report', value: ({ supplier }) => supplier.reportId },
    { heading: 'Milk of', value: ({ supplier }) => `${supplier.name} (${supplier.id})` },
    { heading: 'Paid through', value: ({ supplier }) => supplier.collector?.id ?? null },
    { heading: 'Due', value: ({ due }) => due },
    figureColumn('Pounds', ({ pounds }) => pounds),
    moneyColumn('Minimum', minimum),
    moneyColumn('Other', (item) => money(totalOf(item.lines).minus(minimum(item)))),
    moneyColumn('Net', ({ net }) => net),
  ]);
  const state = run ? `Run ${run.run}, made on ${run.madeOn}.` : 'This is a preview; `milkpool payroll run` keeps it.';
  print(`\n${formatDollars(toPay)} to pay. ${state}`);
}

function printCheck(check: PayrollCheck): void {
  const { faults, unreported } = check;
  if (unreported.length > 0) {
    const paydays = unreported.map(({ reportId, payment }) => `${reportId} ${payment}`).join(', ');
    note(`Not reported, and so not checked (due ${check.reportsDue}): ${paydays}.`);
  }
  if (faults.length === 0) return print(`No fault was found in what is reported, as of ${check.asOf}.`);
  printTable(faults, [
    { heading: 'Report', value: ({ supplier }) => supplier.reportId },
    { heading: 'Milk of', value: ({ supplier }) => `${supplier.name} (${supplier.id})` },
    { heading: 'Payment', value: ({ payment }) => payment },
    {
      heading: 'Fault',
      value: ({ fault, deduction }) => fault.replace('_', ' ') + (deduction ? `: ${deduction}` : ''),
    },
    { heading: 'Due', value: ({ due }) => due },
    { heading: 'Paid', value: ({ paidOn }) => paidOn },
    moneyColumn('Amount', ({ amount }) => amount),
    moneyColumn('Late charge', ({ lateCharge }) => lateCharge),
  ]);
  print(
    `\n${formatCount(faults.length, 'fault')} as of ${check.asOf}: ${formatDollars(check.underpaid)} underpaid, ` +
      `${formatDollars(check.paidLate)} paid late, ${formatDollars(check.unauthorized)} deducted without ` +
      `authorization, and ${formatDollars(check.lateCharges)} in late charges.`,
  );
}
