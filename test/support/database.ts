import { EmbeddedPostgres, openSession } from '@milkpool/runtime';
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { atEnd } from './cleanup';

let cluster: Promise<string> | undefined;

async function joinSharedCluster() {
  const postgres = await EmbeddedPostgres.join(join(process.env.MILKPOOL_TEST_FOLDER!, 'shared'));
  // The next spec file will want it too. The run's teardown stops it.
  atEnd(() => postgres.leave({ keepRunning: true }));
  await sql(postgres.url, 'ALTER SYSTEM SET fsync = off');
  await sql(postgres.url, 'SELECT pg_reload_conf()');
  return postgres.url;
}

/** The URL of a new database on the run's shared cluster: empty, or a copy of one that nobody is connected to. */
export async function freshDatabase({ copyOf }: { copyOf?: string } = {}): Promise<string> {
  const url = new URL(await (cluster ??= joinSharedCluster()));
  const name = `test_${randomBytes(6).toString('hex')}`;
  const template = copyOf ? new URL(copyOf).pathname.slice(1) : 'template0';
  await sql(url.href, `CREATE DATABASE ${name} TEMPLATE ${template} STRATEGY file_copy`);
  url.pathname = name;
  return url.href;
}

/** Runs SQL on a connection of its own, as a superuser. */
export async function sql<Row = Record<string, unknown>>(url: string, text: string, values?: unknown[]) {
  const session = await openSession(url);
  try {
    return (await session.query(text, values)).rows as Row[];
  } finally {
    await session.end();
  }
}

/** Runs SQL with the append-only triggers off, as someone with the keys to the database could. */
export async function tamper(url: string, text: string) {
  await sql(url, `SET session_replication_role = replica; ${text}`);
}
