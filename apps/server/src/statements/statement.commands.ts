import { DOCUMENT_FORMATS, type DocumentFormat } from '@milkpool/documents';
import { formatCount, Refusal } from '@milkpool/figures';
import { Option, type Command } from 'commander';
import { stat } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { examples, forOneMonth, jsonOption, note, parseCount, print, printResult, printTable, withBooks } from '../cli';
import { saveFile, type DocumentFile } from './document-files';
import type { MonthRequest } from './month-access';
import { ProducerFiles } from './producer-files.service';
import { Statements, type MonthDocuments } from './statements.service';

interface FileOptions extends MonthRequest {
  out?: string;
  format?: DocumentFormat;
}

const MARCH = '--order 126 --month 2025-03';

export function register(program: Command): void {
  const statement = program.command('statement').description("fetch a month's announcements and statements");

  forOneRevision(statement.command('list'))
    .description("list the month's documents")
    .addOption(jsonOption())
    .addHelpText('after', examples(`milkpool statement list ${MARCH}`))
    .action((options: MonthRequest & { json?: boolean }, command: Command) =>
      withBooks(command, 'read', async (app, ctx) =>
        printResult(options, await app.get(Statements).list(ctx, options), printList),
      ),
    );

  inFormat(toFile(forOneRevision(statement.command('get'))))
    .description('fetch one document')
    .argument('<kind>', 'as `statement list` names it: pool, handler, producers, payroll, cooperative, ...')
    .argument('[subject]', 'the handler or report')
    .addHelpText(
      'after',
      examples(
        `milkpool statement get handler H1 ${MARCH}`,
        `milkpool statement get payroll D1 ${MARCH} --out D1.xlsx`,
      ),
    )
    .action((kind: string, subject: string | undefined, options: FileOptions, command: Command) =>
      withBooks(command, 'read', async (app, ctx) => {
        await deliver(
          await app.get(Statements).file(ctx, options, { kind, subject, format: formatOf(options) }),
          options,
        );
      }),
    );

  inFormat(toFile(forOneRevision(statement.command('producer'))))
    .description("fetch one producer's statement")
    .argument('<producer>', "the producer's identifier")
    .option('--report <id>', 'one report, where several hold the milk')
    .option('--partial', 'the partial payment, not the final one')
    .addHelpText('after', examples(`milkpool statement producer 00101 ${MARCH}`))
    .action((producerId: string, options: FileOptions & { report?: string; partial?: boolean }, command: Command) =>
      withBooks(command, 'read', async (app, ctx) => {
        const payment = options.partial ? 'partial' : 'final';
        const wanted = { producerId, reportId: options.report, payment, format: formatOf(options) } as const;
        await deliver(await app.get(ProducerFiles).file(ctx, options, wanted), options);
      }),
    );

  toFile(forOneRevision(statement.command('zip')))
    .description("fetch all of a handler's month in one ZIP file")
    .argument('<handler>', "the handler's identifier")
    .addHelpText('after', examples(`milkpool statement zip H1 ${MARCH}`))
    .action((handlerId: string, options: FileOptions, command: Command) =>
      withBooks(command, 'read', async (app, ctx) =>
        deliver(await app.get(Statements).zip(ctx, options, handlerId), options),
      ),
    );

  forOneRevision(statement.command('all'))
    .description("write the month's documents into a folder, as `settle` does")
    .requiredOption('--out <folder>', 'where to write them')
    .addHelpText('after', examples(`milkpool statement all ${MARCH} --out march`))
    .action(({ order, month, revision, out }: MonthRequest & { out: string }, command: Command) =>
      withBooks(command, 'read', async (app, ctx) => {
        const names = await app.get(Statements).writeMonth(ctx, order, month, out, revision);
        print(`Wrote ${formatCount(names.length, 'file')} to ${out}.`);
      }),
    );
}

function forOneRevision(command: Command): Command {
  return forOneMonth(command).option('--revision <n>', 'an earlier revision than the latest', parseCount);
}

function toFile(command: Command): Command {
  return command.option('--out <path>', 'a file, a folder, or - for standard output (default: this folder)');
}

function inFormat(command: Command): Command {
  return command.addOption(new Option('--format <format>', 'default: as --out ends, or pdf').choices(DOCUMENT_FORMATS));
}

function formatOf({ format, out = '' }: FileOptions): DocumentFormat {
  return format ?? DOCUMENT_FORMATS.find((each) => extname(out).toLowerCase() === `.${each}`) ?? 'pdf';
}

async function deliver({ name, content }: DocumentFile, { out = '.' }: FileOptions): Promise<void> {
  if (out === '-') {
    if (process.stdout.isTTY && !name.endsWith('.csv'))
      throw new Refusal(`${name} is not text. Send it to a file or a pipe.`);
    return pipeline(content, process.stdout, { end: false });
  }
  const isFolder = await stat(out).then(
    (found) => found.isDirectory(),
    () => out.endsWith('/'),
  );
  const path = isFolder ? join(out, name) : out;
  await saveFile(path, content);
  print(path);
}

function printList({ revision, documents }: MonthDocuments): void {
  note(revision === null ? 'The month is not closed.' : `Revision ${revision}.`);
  printTable(documents, [
    { heading: 'Kind', value: (each) => each.kind },
    { heading: 'Subject', value: (each) => each.subject },
    { heading: 'Document', value: (each) => each.title },
    { heading: 'For', value: (each) => each.subjectName },
    { heading: 'Formats', value: (each) => each.formats.join(', ') },
  ]);
}
