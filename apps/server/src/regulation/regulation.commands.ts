import { formatCount, type Exact, type IsoDate } from '@milkpool/figures';
import type { Command } from 'commander';
import {
  examples,
  forOneMonth,
  jsonOption,
  parseCount,
  parseDate,
  parsePounds,
  parseReason,
  printResult,
  withApp,
} from '../cli';
import { Database } from '../core';
import type { Period } from '../intake';
import { Class1Estimates } from './class1-estimates';
import { Depooling } from './depooling';
import { PartiallyRegulated } from './partially-regulated';
import { printChosenMilk, printEstimate, printPlants, printQualification } from './print-regulation';
import { Qualifications } from './qualifications';

interface MonthOptions extends Period {
  revision?: number;
  json?: boolean;
}

interface DepoolOptions extends MonthOptions {
  handler: string;
  report?: string;
  producer?: string[];
  plant?: string;
  from?: IsoDate;
  through?: IsoDate;
  pounds?: Exact;
  reason?: string;
  dryRun?: boolean;
}

function monthly(program: Command, name: string, description: string, ...shown: string[]): Command {
  const calls = shown.map((flags) => `milkpool ${name} --order 126 --month 2025-03 ${flags}`.trim());
  return forOneMonth(program.command(name).description(description))
    .addOption(jsonOption())
    .addHelpText('after', examples(...calls));
}

function depool(options: DepoolOptions, command: Command): Promise<void> {
  const { order, month, from, through, pounds, reason, dryRun } = options;
  if (reason === undefined && !dryRun) command.error('error: give --reason, or --dry-run to see what would be marked');
  const { handler: handlerId, report: reportId, producer: producerIds, plant: plantId } = options;
  const choice = { order, month, handlerId, reportId, producerIds, plantId, from, through, pounds };

  return withApp(command, async (app, actor) => {
    const [database, depooling] = [app.get(Database), app.get(Depooling)];
    if (dryRun || reason === undefined) {
      const chosen = await database.read(actor, (ctx) => depooling.preview(ctx, choice));
      return printResult(options, chosen, () => printChosenMilk(chosen, 'would be marked. Nothing changed.'));
    }
    const done = await database.write(actor, (ctx) => depooling.depool(ctx, choice, reason));
    const filed = formatCount(done.submissionIds.length, 'submission');
    const outcome = `marked as not pooled, in ${filed}. Close or revise the month to apply it.`;
    printResult(options, done, () => printChosenMilk(done, outcome));
  });
}

export function register(program: Command): void {
  monthly(program, 'qualification', "test a month's plants and milk against the pooling standards", '').action(
    (options: MonthOptions, command: Command) =>
      withApp(command, async (app, actor) => {
        const found = await app.get(Database).read(actor, (ctx) => app.get(Qualifications).month(ctx, options));
        printResult(options, found, printQualification);
      }),
  );

  monthly(
    program,
    'depool',
    "mark a handler's milk as not pooled, and correct its reports to agree",
    '--handler C1 --pounds 50000 --dry-run',
    '--handler C1 --producer 00102 --reason "Did not touch base"',
  )
    .requiredOption('--handler <id>', 'for whose account the milk left the farm')
    .option('--report <id>', 'only the milk in this report')
    .option('--producer <id...>', "only these producers' milk")
    .option('--plant <id>', 'where it arrived; any nonpool plant by default')
    .option('--from <date>', 'the first day of pickup', parseDate)
    .option('--through <date>', 'the last day of pickup', parseDate)
    .option('--pounds <lb>', 'only the latest pickups, as many as come to this', parsePounds)
    .option('--reason <text>', 'why, for the change log', parseReason)
    .option('--dry-run', 'show what would be marked, and change nothing')
    .action(depool);

  monthly(program, 'partially-regulated', 'show what a closed month billed to partially regulated plants', '')
    .option('--revision <n>', 'an earlier revision; the latest by default', parseCount)
    .action(({ order, month, revision, json }: MonthOptions, command: Command) =>
      withApp(command, async (app, actor) => {
        const plants = app.get(PartiallyRegulated);
        const found = await app.get(Database).read(actor, (ctx) => plants.month(ctx, order, month, revision));
        printResult({ json }, found, printPlants);
      }),
    );

  monthly(program, 'class1-estimate', "suggest a month's estimate of Class I use", '').action(
    (options: MonthOptions, command: Command) =>
      withApp(command, async (app, actor) => {
        const found = await app.get(Database).read(actor, (ctx) => app.get(Class1Estimates).month(ctx, options));
        printResult(options, found, printEstimate);
      }),
  );
}
