import { Refusal } from '@milkpool/figures';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from 'pg';
import { openSession } from '../connection';
import { errorMessage } from '../errors';
import { clusterUrl, ensureCluster } from './cluster';
import { findPostmaster, POLL_MS, startPostmaster, stopPostmaster } from './postmaster';

const USERS_LOCK = "hashtext('milkpool'), hashtext('embedded database users')";
const MOST_STARTS = 8;
const PATIENCE_MS = 120_000;
const REJOIN_MS = 1000;

interface Membership {
  url: string;
  session: Client;
}

/**
 * One process's share in the Postgres server of a data folder. Each user holds a shared advisory lock, so Postgres
 * itself does the counting and a killed user drops out at once. Whoever can take the lock alone is the last.
 */
export class EmbeddedPostgres {
  readonly url: string;
  private session: Client;
  private rejoining?: Promise<void>;
  private leaving = false;

  private constructor(
    private readonly cluster: string,
    { url, session }: Membership,
  ) {
    this.url = url;
    this.session = this.watch(session);
  }

  /** Joins the folder's server, first making the cluster and starting the server where that is needed. */
  static async join(dataFolder: string): Promise<EmbeddedPostgres> {
    try {
      const cluster = await ensureCluster(dataFolder);
      return new EmbeddedPostgres(cluster, await enter(cluster));
    } catch (error) {
      if (error instanceof Refusal) throw error;
      throw new Refusal(
        `Cannot open the database in ${dataFolder}: ${errorMessage(error).trim()}\n` +
          'Name another folder with --data, or a Postgres server with DATABASE_URL.',
      );
    }
  }

  /** Stops the server if nobody else is using it. */
  async leave({ keepRunning = false } = {}): Promise<void> {
    this.leaving = true;
    await this.rejoining;
    if (!keepRunning && (await isLastUser(this.session))) await stopPostmaster(this.cluster);
    await this.session.end();
  }

  private watch(session: Client): Client {
    return session.once('end', () => {
      this.rejoining = this.rejoin();
    });
  }

  /** The server crashed or was stopped from outside: bring it back for as long as this process needs it. */
  private async rejoin(): Promise<void> {
    while (!this.leaving) {
      try {
        this.session = this.watch((await enter(this.cluster)).session);
        return;
      } catch {
        await sleep(REJOIN_MS);
      }
    }
  }
}

async function enter(cluster: string): Promise<Membership> {
  const logFile = join(dirname(cluster), 'postgres.log');
  const deadline = Date.now() + PATIENCE_MS;
  let starts = 0;
  while (Date.now() < deadline) {
    const server = findPostmaster(cluster);
    if (!server) {
      if (starts === MOST_STARTS) break;
      await sleep((starts++) ** 2 * POLL_MS);
      await startPostmaster(cluster, logFile);
      continue;
    }
    const membership = server.ready ? await tryToEnter(clusterUrl(cluster, server.port)) : undefined;
    if (membership) return membership;
    await sleep(POLL_MS);
  }
  const lastWords = readFileSync(logFile, 'utf8').trim().split('\n').slice(-3).join('\n');
  throw new Error(`Postgres did not start. ${logFile} ends:\n${lastWords}`);
}

/** Fails where the last user is stopping the server just then. */
async function tryToEnter(url: string): Promise<Membership | undefined> {
  let session: Client | undefined;
  try {
    session = await openSession(url);
    await session.query(`SELECT pg_advisory_lock_shared(${USERS_LOCK})`);
    return { url, session };
  } catch {
    await session?.end();
    return undefined;
  }
}

/** The last user keeps the lock, so that nobody joins a server which is about to stop. */
async function isLastUser(session: Client): Promise<boolean> {
  try {
    await session.query(`SELECT pg_advisory_unlock_shared(${USERS_LOCK})`);
    const { rows } = await session.query<{ last: boolean }>(`SELECT pg_try_advisory_lock(${USERS_LOCK}) AS last`);
    return rows[0]?.last === true;
  } catch {
    // The server has already gone.
    return false;
  }
}
