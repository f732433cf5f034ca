import type { IsoDate } from '@milkpool/figures';
import { EmbeddedPostgres, Settings, within } from '@milkpool/runtime';
import { Logger, type INestApplicationContext } from '@nestjs/common';
import type { Command } from 'commander';
import { constants, userInfo } from 'node:os';
import { createApp } from '../app.module';
import { administrator, Clock, Database, Runtime, type Actor, type Context, type ProcessKind } from '../core';
import { exit } from './exit';
import { note, showProgress } from './output';
import type { GlobalOptions } from './program';

/** A server that has stopped answering must not keep this process from ending. */
const CLOSING_MS = 15_000;

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
type StopSignal = (typeof STOP_SIGNALS)[number];

/** Boots the application on its database, does one command's work, and puts everything away. */
export function withApp<Result>(
  command: Command,
  work: (app: INestApplicationContext, actor: Actor) => Promise<Result>,
): Promise<Result> {
  return withDatabase(command, async (runtime, closeAtEnd) => {
    const app = await createApp(runtime);
    closeAtEnd(app);
    return work(app, actorOf(command));
  });
}

type BooksWork<Result> = (app: INestApplicationContext, ctx: Context, today: IsoDate) => Promise<Result>;

/** Does a command's work in one transaction. */
export function withBooks<Result>(command: Command, mode: 'read' | 'write', work: BooksWork<Result>): Promise<Result> {
  return withApp(command, (app, actor) =>
    app.get(Database)[mode](actor, (ctx) => work(app, ctx, app.get(Clock).today())),
  );
}

interface Closable {
  close(): Promise<void>;
}

export type CloseAtEnd = (resource: Closable) => void;

/** The same with the database alone, and not yet migrated. A signal abandons the work, which Postgres rolls back. */
export async function withDatabase<Result>(
  command: Command,
  work: (runtime: Runtime, closeAtEnd: CloseAtEnd) => Promise<Result>,
): Promise<Result> {
  const stopped = stopSignal();
  const resources: Closable[] = [];
  const outcome = await withRuntime(command, 'command', async (runtime) => {
    try {
      const finished = work(runtime, (resource) => resources.push(resource)).then((result) => ({ result }));
      return await Promise.race([finished, stopped.then((signal) => ({ signal }))]);
    } finally {
      for (const resource of resources) await within(CLOSING_MS, resource.close());
    }
  });
  if ('result' in outcome) return outcome.result;
  note(`milkpool: stopped by ${outcome.signal}. Nothing is left half written.`);
  return exit(128 + constants.signals[outcome.signal]);
}

/** Runs a server or worker, which `start` brings up, until a signal asks it to stop. */
export async function runService(
  command: Command,
  kind: 'server' | 'worker',
  start: (runtime: Runtime) => Promise<INestApplicationContext>,
): Promise<void> {
  const stopped = stopSignal();
  await withRuntime(command, kind, async (runtime) => {
    const app = await start(runtime);
    const logger = new Logger(kind);
    process.on('unhandledRejection', (reason) => logger.error(reason));
    logger.log(`Stopping on ${await stopped}`);
    await within(CLOSING_MS, app.close());
  });
}

export function actorOf(command: Command): Actor {
  return administrator(command.optsWithGlobals<GlobalOptions>().as ?? loginName());
}

function loginName(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run under a uid that has no name.
    return `uid ${process.getuid?.()}`;
  }
}

async function withRuntime<Result>(
  command: Command,
  kind: ProcessKind,
  work: (runtime: Runtime) => Promise<Result>,
): Promise<Result> {
  const { data = process.env.MILKPOOL_DATA } = command.optsWithGlobals<GlobalOptions>();
  const settings = new Settings({ ...process.env, MILKPOOL_DATA: data });
  const progress = kind === 'command' ? showProgress : undefined;
  if (settings.databaseUrl) return work(new Runtime(kind, settings, settings.databaseUrl, progress));

  const embedded = await EmbeddedPostgres.join(settings.dataFolder);
  try {
    return await work(new Runtime(kind, settings, embedded.url, progress));
  } finally {
    await embedded.leave();
  }
}

/** The first signal asks for an orderly stop. Later ones are ignored: a terminal and npm may each send their own. */
function stopSignal(): Promise<StopSignal> {
  return new Promise((resolve) => {
    for (const signal of STOP_SIGNALS) process.on(signal, () => resolve(signal));
  });
}
