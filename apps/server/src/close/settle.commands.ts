import { Refusal } from '@milkpool/figures';
import type { LimitException } from '@milkpool/orders';
import type { INestApplicationContext } from '@nestjs/common';
import type { Command } from 'commander';
import { basename, resolve } from 'node:path';
import { examples, jsonOption, note, parseReason, printFindings, printResult, withApp } from '../cli';
import { Database, type Actor } from '../core';
import { Files, findBookFiles, TableCatalog } from '../intake';
import { Jobs } from '../jobs';
import { Statements } from '../statements';
import type { BookToSettle, SettledBook } from './book-settler';
import { assertWritable, writeSummary } from './month-files';
import { limitExceptionOf, withLimitExceptions } from './limit-options';
import { printOutcomes, printWarnings } from './printing';

interface SettleOptions extends LimitException {
  out: string;
  documents: boolean;
  revise?: string;
  assumePaid?: boolean;
  json?: boolean;
}

async function settleBook(
  app: INestApplicationContext,
  actor: Actor,
  book: string,
  options: SettleOptions,
): Promise<SettledBook> {
  const [database, files] = [app.get(Database), app.get(Files)];
  const found = await findBookFiles(book, app.get(TableCatalog), [options.out]);
  await assertWritable(options.out);
  const stored = await database.transaction(actor, (ctx) => files.store(ctx, found));
  try {
    const { revise: reason, assumePaid = false } = options;
    const payload: BookToSettle = { files: stored, reason, assumePaid, limitException: limitExceptionOf(options) };
    return await app
      .get(Jobs)
      .run<SettledBook>(actor, 'settle', payload, { title: `Settle ${basename(resolve(book))}` });
  } finally {
    await database.transaction(actor, (ctx) => files.release(ctx, stored));
  }
}

function settle(book: string, options: SettleOptions, command: Command): Promise<void> {
  return withApp(command, async (app, actor) => {
    const { imported, months, refused } = await settleBook(app, actor, book, options);
    for (const { message } of imported.superseded) note(message);
    const repeated = new Set(
      months.flatMap(({ warnings }) => warnings.map(({ file, row, code }) => `${file} ${row} ${code}`)),
    );
    printFindings(imported.notices.filter(({ file, row, code }) => !repeated.has(`${file} ${row} ${code}`)));
    printWarnings(months);

    for (const period of months) {
      await app.get(Database).read(actor, async (ctx) => {
        const folder = await writeSummary(app, ctx, options.out, period);
        if (options.documents) await app.get(Statements).writeMonth(ctx, period.order, period.month, folder);
      });
    }
    printResult(options, months, printOutcomes);
    if (refused.length > 0) {
      throw new Refusal(
        refused.map(({ message }) => message).join(' '),
        refused.flatMap(({ findings }) => findings),
      );
    }
  });
}

export function register(program: Command): void {
  const command = program
    .command('settle')
    .summary('import a book and close every month in it')
    .description(
      'Imports a folder of tables, closes every order and month in it, oldest first, and writes each summary.json and ' +
        "that month's documents to OUT/<order>/<month>/. An unchanged book a second time posts nothing.",
    )
    .argument('<book>', 'the folder')
    .requiredOption('--out <dir>', 'where to write the results')
    .option('--no-documents', 'write no PDF or spreadsheet files')
    .option('--revise <reason>', 'accept changed input for a closed month as its next revision', parseReason)
    .option('--assume-paid', 'record every obligation as paid on its due date, for replaying history')
    .addOption(jsonOption());
  withLimitExceptions(command)
    .addHelpText(
      'after',
      examples(
        'milkpool settle examples/southwest --out out',
        'milkpool settle march --out out --revise "Audit of plant D1"',
      ),
    )
    .action(settle);
}
