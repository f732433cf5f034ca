import { formatCount, formatDollars, Refusal, type Exact, type IsoDate } from '@milkpool/figures';
import { RATE_SERIES, REGIMES, type RateSeries, type RegimeName } from '@milkpool/interest';
import type { OrderNumber } from '@milkpool/orders';
import { Option, type Command } from 'commander';
import {
  examples,
  jsonOption,
  parseDate,
  parseOrder,
  print,
  printFindings,
  printResult,
  printTable,
  withApp,
} from '../cli';
import { Clock, Database } from '../core';
import { Jobs } from '../jobs';
import { printDebt, printDebts } from './debt-output';
import { ACCRUAL_JOB, type DebtAccrual } from './debt-postings.service';
import { Debts, type DebtFiled, type DebtSummary } from './debts.service';
import { InterestRates } from './interest-rates.service';
import type { DebtEventKind } from './tables';

interface DebtOptions {
  order: OrderNumber;
  json?: boolean;
}

interface AddOptions extends DebtOptions {
  handler: string;
  regime: RegimeName;
  amount: Exact;
  due: IsoDate;
  description: string;
  payable?: boolean;
  date?: IsoDate;
  rate?: Exact;
}

interface EventOptions extends DebtOptions {
  date?: IsoDate;
  amount?: Exact;
  reference?: string;
  reason?: string;
}

export function register(program: Command): void {
  const debts = program.command('debts').description('Keep receivables and payables that bear federal interest');
  registerReading(debts);
  registerEntering(debts);
  registerAccrual(debts);
  registerRates(debts);
}

function inOrder(debts: Command, usage: string, description: string, example: string): Command {
  return debts
    .command(usage)
    .description(description)
    .requiredOption('--order <n>', 'the order', parseOrder)
    .addOption(jsonOption())
    .addHelpText('after', examples(`milkpool debts ${example}`));
}

function registerReading(debts: Command): void {
  inOrder(debts, 'list', "List an order's debts with their balances", 'list --order 126')
    .option('--handler <id>', "only this handler's")
    .option('--as-of <date>', 'the day (default: today)', parseDate)
    .action((options: DebtOptions & { handler?: string; asOf?: IsoDate }, command: Command) =>
      withApp(command, async (app, actor) => {
        const filter = { handlerId: options.handler, asOf: options.asOf };
        const found = await app.get(Database).read(actor, (ctx) => app.get(Debts).list(ctx, options.order, filter));
        printResult(options, found, printDebts);
        refuseUnworked(found);
      }),
    );

  inOrder(debts, 'show <debt>', 'Explain one debt, period by period', 'show LAB-7 --order 126 --as-of 2025-07-15')
    .option('--as-of <date>', 'the day (default: today)', parseDate)
    .action((debtId: string, options: DebtOptions & { asOf?: IsoDate }, command: Command) =>
      withApp(command, async (app, actor) => {
        const key = { order: options.order, debtId };
        const debt = await app.get(Database).read(actor, (ctx) => app.get(Debts).show(ctx, key, options.asOf));
        refuseUnworked([debt]);
        printResult(options, debt, printDebt);
      }),
    );
}

function registerEntering(debts: Command): void {
  const terms = '--handler H1 --regime usda-debt --amount 12000 --due 2025-03-03 --description "Laboratory fees"';
  inOrder(debts, 'add <debt>', 'Enter a debt; a debts table takes rarer terms', `add LAB-7 --order 126 ${terms}`)
    .requiredOption('--handler <id>', 'the handler')
    .addOption(new Option('--regime <name>', 'the rules of interest').choices(REGIMES).makeOptionMandatory())
    .requiredOption('--amount <dollars>', 'the principal')
    .requiredOption('--due <date>', 'the date due, delinquent, claimed or billed', parseDate)
    .requiredOption('--description <text>', 'what it is for')
    .option('--payable', 'it is owed to the handler')
    .option('--date <date>', 'when it enters the account (default: when it is due)', parseDate)
    .option('--rate <percent>', 'a yearly rate in place of the published one')
    .action((debtId: string, options: AddOptions, command: Command) =>
      withApp(command, async (app, actor) => {
        const { order, handler: handlerId, regime, amount, due, description, date, rate: ratePct } = options;
        const direction = options.payable ? 'payable' : 'receivable';
        const row = { handlerId, regime, amount, due, description, date, ratePct, direction };
        printFiled(
          options,
          await app.get(Database).write(actor, (ctx) => app.get(Debts).add(ctx, { order, debtId }, row)),
        );
      }),
    );

  inOrder(debts, 'pay <debt>', 'Record a payment on a debt', 'pay LAB-7 --order 126 --amount 5000 --reference CHK-1042')
    .requiredOption('--amount <dollars>', 'what was paid')
    .option('--date <date>', 'when it was paid (default: today)', parseDate)
    .option('--reference <text>', 'the check or transfer')
    .action(recordEvent('payment'));

  inOrder(debts, 'waive <debt>', "Waive a debt's charges", 'waive LAB-7 --order 126 --reason "Sent to an old address"')
    .requiredOption('--reason <text>', 'why, for the change log')
    .option('--amount <dollars>', 'how much (default: all charges so far)')
    .option('--date <date>', 'as of when (default: today)', parseDate)
    .action(recordEvent('waiver'));
}

function recordEvent(event: DebtEventKind): (debtId: string, options: EventOptions, command: Command) => Promise<void> {
  return (debtId, options, command) =>
    withApp(command, async (app, actor) => {
      const { order, date, amount, reference, reason } = options;
      const row = { event, date, amount, reference, reason };
      printFiled(
        options,
        await app.get(Database).write(actor, (ctx) => app.get(Debts).record(ctx, { order, debtId }, row)),
      );
    });
}

function registerAccrual(debts: Command): void {
  debts
    .command('accrue')
    .description('Post interest on debts to the ledger; a second run posts nothing')
    .option('--order <n>', 'only this order', parseOrder)
    .option('--through <date>', 'the last day (default: today)', parseDate)
    .addOption(jsonOption())
    .addHelpText('after', examples('milkpool debts accrue --through 2025-07-31'))
    .action((options: Partial<DebtOptions> & { through?: IsoDate }, command: Command) =>
      withApp(command, async (app, actor) => {
        const { order, through = app.get(Clock).today() } = options;
        const job = { title: `Post interest on debts through ${through}`, order };
        const result = await app.get(Jobs).run<DebtAccrual>(actor, ACCRUAL_JOB, { order, through }, job);
        printResult(options, result, ({ entries, charges }) =>
          print(
            `Posted ${formatCount(entries, 'entry', 'entries')} through ${through}: ${formatDollars(charges)} of charges.`,
          ),
        );
        const { findings } = result;
        if (findings.length > 0)
          throw new Refusal(`${formatCount(findings.length, 'debt')} could not be posted.`, findings);
      }),
    );
}

function registerRates(debts: Command): void {
  debts
    .command('rates')
    .description('List the federal interest rates, shipped and imported')
    .addOption(new Option('--series <name>', 'only this series').choices(RATE_SERIES))
    .addOption(jsonOption())
    .addHelpText('after', examples('milkpool debts rates --series prompt-payment'))
    .action((options: { series?: RateSeries; json?: boolean }, command: Command) =>
      withApp(command, async (app, actor) => {
        const rates = await app.get(Database).read(actor, (ctx) => app.get(InterestRates).list(ctx, options.series));
        printResult(options, rates, () =>
          printTable(rates, [
            { heading: 'Series', value: (rate) => rate.series },
            { heading: 'From', value: (rate) => rate.from },
            { heading: 'Through', value: (rate) => rate.through },
            { heading: 'Rate %', value: (rate) => rate.ratePct, align: 'right' },
            { heading: 'Source', value: (rate) => rate.source },
          ]),
        );
      }),
    );
}

function refuseUnworked(debts: readonly DebtSummary[]): void {
  const problems = debts.flatMap(({ problem }) => problem ?? []);
  if (problems.length > 0) throw new Refusal(problems.join('\n'));
}

function printFiled(options: DebtOptions, filed: DebtFiled): void {
  printFindings(filed.notices);
  printResult(options, filed.debt, printDebt);
}
