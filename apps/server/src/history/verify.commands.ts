import { blocks, formatCount, Refusal } from '@milkpool/figures';
import type { Command } from 'commander';
import {
  examples,
  jsonOption,
  parseCount,
  parseDate,
  parseOrder,
  print,
  printFindings,
  printJson,
  printResult,
  printTable,
  withApp,
} from '../cli';
import { Database } from '../core';
import { Jobs } from '../jobs';
import { ChangeLog, type LogEntry, type LogFilter } from './change-log';
import type { Verification, VerifyRequest } from './verifier';

function verify({ head, json }: VerifyRequest & { json?: boolean }, command: Command): Promise<void> {
  return withApp(command, async (app, actor) => {
    const verification = await app.get(Jobs).run<Verification>(actor, 'verify', { head }, { title: 'Verify' });
    const { revisions, ledgerEntries, logEntries, findings } = verification;
    if (json) printJson(verification);
    const faults = findings.filter(blocks).length;
    if (faults > 0) throw new Refusal(`Verification failed, with ${formatCount(faults, 'finding')}.`, findings);

    printFindings(findings);
    if (json) return;
    const counts = [formatCount(revisions, 'revision'), formatCount(ledgerEntries, 'ledger entry', 'ledger entries')];
    print(`Verified: ${counts.join(', ')} and ${formatCount(logEntries, 'log entry', 'log entries')}.`);
    if (verification.head) print(`Head of the hash chain: ${verification.head}`);
  });
}

function printLog(entries: readonly LogEntry[]): void {
  printTable(entries, [
    { heading: 'Entry', value: ({ id }) => id, align: 'right' },
    { heading: 'When (UTC)', value: ({ recordedAt }) => recordedAt.toISOString().slice(0, 19).replace('T', ' ') },
    { heading: 'Who', value: ({ actor }) => actor },
    { heading: 'Action', value: ({ action }) => action },
    { heading: 'What', value: ({ subject }) => subject },
    { heading: 'Why', value: ({ reason }) => reason },
  ]);
}

function log(options: LogFilter & { head?: boolean; json?: boolean }, command: Command): Promise<void> {
  return withApp(command, (app, actor) =>
    app.get(Database).read(actor, async (ctx) => {
      const changes = app.get(ChangeLog);
      if (options.head) printResult(options, await changes.head(ctx), ({ head }) => print(head ?? 'The log is empty.'));
      else printResult(options, (await changes.entries(ctx, options)).items, printLog);
    }),
  );
}

export function register(program: Command): void {
  program
    .command('verify')
    .summary('recompute every closed revision, and check the ledger and the hash chain')
    .description(
      'Recomputes every closed revision from its stored input, checks the ledger against them, and checks the hash ' +
        'chain with every row and file that it seals. It names whatever differs, and then exits 1.',
    )
    .option('--head <head>', 'a head of the chain that you kept, which must still be in it')
    .addOption(jsonOption())
    .addHelpText('after', examples('milkpool verify', 'milkpool verify --head "$(cat kept-head.txt)"'))
    .action(verify);

  program
    .command('log')
    .description('show who changed what, when and why, newest first')
    .option('--order <n>', 'one order', parseOrder)
    .option('--search <text>', 'part of who, what or why')
    .option('--from <date>', 'from this day', parseDate)
    .option('--through <date>', 'through this day', parseDate)
    .option('--limit <count>', 'how many entries', parseCount, 50)
    .option('--head', 'print only the head of the hash chain, to keep elsewhere')
    .addOption(jsonOption())
    .addHelpText('after', examples('milkpool log --order 126 --search revise', 'milkpool log --head > kept-head.txt'))
    .action(log);
}
