import { DOCUMENT_FORMATS, render, type DocumentFormat } from '@milkpool/documents';
import type { IsoDate, Month } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import { InvalidArgumentError, type Command } from 'commander';
import { writeFile } from 'node:fs/promises';
import {
  examples,
  forOneMonth,
  jsonOption,
  note,
  parseCount,
  parseDate,
  parseYear,
  printResult,
  withApp,
} from '../cli';
import { Database } from '../core';
import { MarginHistory } from './margin-history.service';
import { printMargins, printPremium, printPremiums, printRemittance } from './margin-output';
import { Premiums } from './premiums.service';
import { remittanceDocument } from './remittance-document';
import { Remittances } from './remittances.service';

interface YearOptions {
  year?: number;
  asOf?: IsoDate;
  json?: boolean;
}

interface OutFile {
  path: string;
  format: DocumentFormat;
}

interface RemittanceOptions {
  order: OrderNumber;
  month: Month;
  handler?: string;
  revision?: number;
  out?: OutFile;
  json?: boolean;
}

function parseOutFile(path: string): OutFile {
  const format = DOCUMENT_FORMATS.find((each) => path.toLowerCase().endsWith(`.${each}`));
  if (!format) throw new InvalidArgumentError('End its name in .pdf, .xlsx or .csv.');
  return { path, format };
}

export function register(program: Command): void {
  const margin = program.command('margin').description('Show dairy margin program premiums, margins and remittances');

  margin
    .command('prices')
    .description('List feed and milk prices with their margins; import new months as margin_prices')
    .option('--year <year>', 'only this year', parseYear)
    .addOption(jsonOption())
    .addHelpText('after', examples('milkpool margin prices --year 2025'))
    .action((options: YearOptions, command: Command) =>
      withApp(command, async (app, actor) => {
        const months = await app.get(Database).read(actor, (ctx) => app.get(MarginHistory).months(ctx, options.year));
        printResult(options, months, printMargins);
      }),
    );

  margin
    .command('premiums')
    .description("List a year's premiums, with what is paid and overdue")
    .option('--year <year>', 'the coverage year (default: the latest with an enrollment)', parseYear)
    .option('--as-of <date>', 'the day (default: today)', parseDate)
    .addOption(jsonOption())
    .addHelpText('after', examples('milkpool margin premiums --year 2025 --as-of 2025-09-02'))
    .action((options: YearOptions, command: Command) =>
      withApp(command, async (app, actor) => {
        const year = await app.get(Database).read(actor, (ctx) => app.get(Premiums).list(ctx, options));
        printResult(options, year, ({ premiums }) => printPremiums(premiums));
      }),
    );

  margin
    .command('producer <id>')
    .description("Explain one producer's premium, instalments and program payments")
    .requiredOption('--year <year>', 'the coverage year', parseYear)
    .option('--as-of <date>', 'the day (default: today)', parseDate)
    .addOption(jsonOption())
    .addHelpText('after', examples('milkpool margin producer 00101 --year 2025'))
    .action((producerId: string, options: YearOptions & { year: number }, command: Command) =>
      withApp(command, async (app, actor) => {
        const { year, asOf } = options;
        const detail = await app
          .get(Database)
          .read(actor, (ctx) => app.get(Premiums).show(ctx, producerId, year, asOf));
        printResult(options, detail, printPremium);
      }),
    );

  forOneMonth(margin.command('remittance'))
    .description("List the premiums taken from a month's checks, which handlers send to CCC")
    .option('--handler <id>', "only this handler's")
    .option('--revision <n>', 'an earlier revision', parseCount)
    .option('--out <file>', 'also write it as a .pdf, .xlsx or .csv file', parseOutFile)
    .addOption(jsonOption())
    .addHelpText('after', examples('milkpool margin remittance --order 126 --month 2025-03 --handler H1 --out ccc.pdf'))
    .action((options: RemittanceOptions, command: Command) =>
      withApp(command, async (app, actor) => {
        const { order, month, handler: handlerId, revision, out } = options;
        const remittance = await app
          .get(Database)
          .read(actor, (ctx) => app.get(Remittances).forMonth(ctx, order, month, { handlerId, revision }));
        if (out) {
          await writeFile(out.path, render(remittanceDocument(remittance), out.format));
          note(`Wrote ${out.path}.`);
        }
        printResult(options, remittance, printRemittance);
      }),
    );
}
