import { Refusal } from '@milkpool/figures';
import type { INestApplicationContext } from '@nestjs/common';
import type { Command } from 'commander';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Users, type Grant } from '../access/users';
import { examples, print, printTable, runService, withApp } from '../cli';
import { administrator, Database, Settings, type Context } from '../core';
import { serve, withServeOptions, type ServeOptions } from '../http/serve';
import { Book } from '../intake';
import { Revisions } from '../revisions';
import { correctedFiles, DEMO_TODAY, makeHistory, OPEN_MONTH } from './demo-history';

const PASSWORD = 'made-up-password';

const LOGINS: (Grant & { name: string })[] = [
  { name: 'admin', role: 'administrator' },
  { name: 'staff', role: 'staff' },
  { name: 'auditor', role: 'auditor' },
  { name: 'handler', role: 'handler', handlerId: 'H1' },
];

/** In one transaction, so that a demo is either whole or not there. */
async function seedOnce(app: INestApplicationContext, ctx: Context): Promise<void> {
  const names = (await app.get(Users).list(ctx)).map(({ name }) => name);
  if (LOGINS.every(({ name }) => names.includes(name))) return;
  if (names.length > 0 || (await app.get(Book).latestSubmissionId(ctx)) > 0) {
    throw new Refusal('This data folder holds books of its own. Give the demo an empty one with --data.');
  }
  await makeHistory(app, ctx);
  for (const login of LOGINS) await app.get(Users).add(ctx, { ...login, password: PASSWORD });
}

async function printPrices(app: INestApplicationContext, ctx: Context): Promise<void> {
  const southwest = await app.get(Revisions).list(ctx, { order: 126 });
  const florida = await app.get(Revisions).list(ctx, { order: 6 });
  const announced = southwest.filter(({ revision }) => revision === 1);
  const inFlorida = (month: string): (typeof florida)[number]['pool'] | undefined =>
    florida.find((each) => each.month === month)?.pool;
  print('Made-up milk on real prices, in dollars per hundredweight:\n');
  printTable(announced, [
    { heading: 'Month', value: ({ month }) => month },
    { heading: 'Southwest PPD', value: ({ pool }) => pool.ppd, align: 'right' },
    { heading: 'Southwest uniform price', value: ({ pool }) => pool.uniformPrice, align: 'right' },
    { heading: 'Florida uniform price', value: ({ month }) => inFlorida(month)?.uniformPrice, align: 'right' },
  ]);
}

async function writeCorrectedFiles(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true });
  for (const { name, text } of correctedFiles()) await writeFile(join(folder, name), text);
}

async function demo(options: ServeOptions & { serve: boolean }, command: Command): Promise<void> {
  // Made-up books must never reach real servers, whatever the environment names.
  Object.assign(process.env, {
    DATABASE_URL: '',
    REDIS_URL: '',
    MILKPOOL_DATA: '.milkpool-demo',
    MILKPOOL_TODAY: DEMO_TODAY,
  });
  process.env.MILKPOOL_LOG_LEVEL ??= 'warn';

  await withApp(command, async (app) => {
    const actor = administrator('demo');
    await app.get(Database).write(actor, (ctx) => seedOnce(app, ctx));
    await app.get(Database).read(actor, (ctx) => printPrices(app, ctx));
    const corrected = join(app.get(Settings).dataFolder, 'corrected');
    await writeCorrectedFiles(corrected);
    print(
      `\nThe demo's calendar stands at ${DEMO_TODAY}. The Southwest's ${OPEN_MONTH} has problems to fix; corrected files are in ${corrected}.\n`,
    );
  });
  if (!options.serve) return;

  printTable(LOGINS, [
    { heading: 'Role', value: ({ role, handlerId }) => (handlerId ? `${role} (${handlerId})` : role) },
    { heading: 'User', value: ({ name }) => name },
    { heading: 'Password', value: () => PASSWORD },
  ]);
  print();
  await runService(command, 'server', async (runtime) => {
    const app = await serve(runtime, options);
    print(`Start as staff at ${await app.getUrl()}/close?order=126`);
    return app;
  });
}

export function register(program: Command): void {
  withServeOptions(program.command('demo'))
    .summary('close a year of made-up months, and serve them')
    .description(
      'Closes thirteen made-up months of orders 126 and 6 on real prices, in ./.milkpool-demo, prints their prices and serves them.',
    )
    .option('--no-serve', 'stop after printing the prices')
    .addHelpText('after', examples('milkpool demo', 'milkpool demo --port 8080'))
    .action(demo);
}
