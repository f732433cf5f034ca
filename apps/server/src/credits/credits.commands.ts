import type { Month } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import type { INestApplicationContext } from '@nestjs/common';
import type { Command } from 'commander';
import { examples, forOneMonth, jsonOption, parseCount, printResult, withApp } from '../cli';
import { Database, type Context } from '../core';
import { CreditTerms } from './credit-terms';
import { Credits } from './credits';
import { FundOutlooks } from './fund-outlooks';
import { printCounties, printMonthCredits, printOutlooks, printRates } from './print-credits';

interface CreditOptions {
  order: OrderNumber;
  month: Month;
  revision?: number;
  json?: boolean;
}

/** Makes a command read one month and print what it found. */
function showing<Found>(
  command: Command,
  read: (app: INestApplicationContext, ctx: Context, options: CreditOptions) => Promise<Found>,
  forPeople: (found: Found) => void,
): void {
  forOneMonth(command)
    .addOption(jsonOption())
    .addHelpText('after', examples(`milkpool credits ${command.name()} --order 6 --month 2024-10`))
    .action((options: CreditOptions) =>
      withApp(command, async (app, actor) => {
        printResult(options, await app.get(Database).read(actor, (ctx) => read(app, ctx, options)), forPeople);
      }),
    );
}

export function register(program: Command): void {
  const credits = program.command('credits').description('show the delivery, transportation and assembly credits');

  showing(
    credits
      .command('show')
      .description("show a closed month's assessments, claims and credits")
      .option('--revision <n>', 'an earlier revision; the latest by default', parseCount),
    (app, ctx, { order, month, revision }) => app.get(Credits).month(ctx, order, month, revision),
    printMonthCredits,
  );
  showing(
    credits.command('rates').description('show the rates to announce for a month, and its due dates'),
    (app, ctx, { order, month }) => app.get(CreditTerms).rates(ctx, order, month),
    printRates,
  );
  showing(
    credits.command('outlook').description("show each fund's history before a month, and suggest its assessment rate"),
    (app, ctx, { order, month }) => app.get(FundOutlooks).before(ctx, order, month),
    printOutlooks,
  );
  showing(
    credits.command('counties').description('list the counties on which a credit depends'),
    (app, ctx, { order, month }) => app.get(CreditTerms).counties(ctx, order, month),
    printCounties,
  );
}
