import { formatFigure, type Month } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import type { Command } from 'commander';
import {
  examples,
  jsonOption,
  note,
  parseCount,
  parseMonth,
  parseOrder,
  print,
  printFindings,
  printResult,
  printTable,
  withApp,
} from '../cli';
import { Database } from '../core';
import { Browsing } from './browsing/browsing';
import { TableCatalog } from './catalog/table-catalog';
import { Files } from './files/files';
import { writeNewFile } from './files/write-new-file';
import { describeImport } from './imports/import-result';
import { Imports } from './imports/imports';
import { Submissions, summaryOf, type SubmissionSummary } from './submissions/submissions';

interface ListOptions {
  order?: OrderNumber;
  month?: Month;
  table?: string;
  limit: number;
  json?: boolean;
}

function printList(submissions: SubmissionSummary[]): void {
  printTable(
    submissions,
    [
      { heading: 'Id', value: ({ id }) => id, align: 'right' },
      { heading: 'Received (UTC)', value: ({ receivedAt }) => receivedAt.toISOString().slice(0, 16).replace('T', ' ') },
      { heading: 'Table', value: ({ table }) => table },
      { heading: 'File', value: ({ file }) => file },
      { heading: 'Rows', value: ({ rows }) => formatFigure(rows), align: 'right' },
      { heading: 'Sender', value: ({ sender }) => sender },
      { heading: 'Replaces', value: ({ replaced }) => replaced.map(({ submissionId }) => submissionId).join(', ') },
      { heading: 'Reason', value: ({ reason }) => reason },
    ],
    'Nothing has been filed.',
  );
}

function list(options: ListOptions, command: Command): Promise<void> {
  return withApp(command, async (app, actor) => {
    if (options.table !== undefined) app.get(TableCatalog).get(options.table);
    const { items, total } = await app
      .get(Database)
      .read(actor, (ctx) => app.get(Submissions).list(ctx, { ...options, offset: 0 }));
    printResult(options, items, printList);
    if (total > items.length) note(`These are the latest ${items.length} of ${total}. Use --limit for more.`);
  });
}

function show(id: number, options: { json?: boolean }, command: Command): Promise<void> {
  return withApp(command, async (app, actor) => {
    const record = await app.get(Database).read(actor, (ctx) => app.get(Submissions).get(ctx, id));
    printResult(options, { ...summaryOf(record), notices: record.notices }, (submission) => {
      printList([submission]);
      if (submission.sha256) print(`\nSHA-256 ${submission.sha256}`);
      for (const { what, file, submissionId } of submission.replaced)
        print(`Replaces ${what} of ${file}, submission ${submissionId}.`);
      printFindings(submission.notices);
    });
  });
}

function save(id: number, { out }: { out: string }, command: Command): Promise<void> {
  return withApp(command, (app, actor) =>
    app.get(Database).read(actor, async (ctx) => {
      const file = await app.get(Files).open(ctx, await app.get(Browsing).fileOf(ctx, id));
      await writeNewFile(out, file.chunks());
      note(`Wrote ${out}.`);
    }),
  );
}

function withdraw(
  submissionId: number,
  { row, reason }: { row?: number; reason: string },
  command: Command,
): Promise<void> {
  return withApp(command, async (app, actor) => {
    const result = await app.get(Database).write(actor, async (ctx) => {
      if (row === undefined)
        return app.get(Imports).withdrawAll(ctx, await app.get(Submissions).get(ctx, submissionId), reason);
      const { table } = await app.get(Browsing).find(ctx, { submissionId, row });
      return app.get(Imports).withdraw(ctx, table, { submissionId, row }, reason);
    });
    print(describeImport(result).join('\n'));
  });
}

export function register(program: Command): void {
  const submissions = program.command('submissions').description('list what has been filed, and get the files back');
  submissions
    .command('list', { isDefault: true })
    .description('list submissions, newest first')
    .option('--order <n>', 'only those for this order', parseOrder)
    .option('--month <month>', 'only those for this month', parseMonth)
    .option('--table <name>', 'only those of this table')
    .option('--limit <n>', 'how many', parseCount, 50)
    .addOption(jsonOption())
    .addHelpText('after', examples('milkpool submissions --order 126 --month 2025-03'))
    .action(list);
  submissions
    .command('show')
    .description('show what a submission replaced, and its notices')
    .argument('<id>', 'the submission', parseCount)
    .addOption(jsonOption())
    .addHelpText('after', examples('milkpool submissions show 12'))
    .action(show);
  submissions
    .command('save')
    .description("write a submission's file as it was sent")
    .argument('<id>', 'the submission', parseCount)
    .requiredOption('--out <file>', 'where to write it')
    .addHelpText('after', examples('milkpool submissions save 12 --out deliveries.csv'))
    .action(save);
  submissions
    .command('withdraw')
    .description("take a submission's rows out of force; what they replaced does not come back")
    .argument('<id>', 'the submission', parseCount)
    .option('--row <n>', 'only this row of its file', parseCount)
    .requiredOption('--reason <text>', 'why, for the record')
    .addHelpText('after', examples('milkpool submissions withdraw 12 --reason "Sent for the wrong month"'))
    .action(withdraw);
  submissions.addHelpText('after', examples('milkpool submissions --month 2025-03', 'milkpool submissions show 12'));
}
