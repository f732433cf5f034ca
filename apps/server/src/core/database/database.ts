import { Injectable, type BeforeApplicationShutdown } from '@nestjs/common';
import type { Client } from 'pg';
import { DataSource, type EntityManager } from 'typeorm';
import type { Actor } from '../actor';
import type { Context, Progress, Work } from '../context';
import { Runtime } from '../runtime';
import { lockKey } from './locks';

/** The only way to a `Context`. Never open one inside another: pass the one that you have. */
@Injectable()
export class Database implements BeforeApplicationShutdown {
  private readonly openTransactions = new Set<Client>();
  private lastWrite: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor(
    private readonly source: DataSource,
    private readonly runtime: Runtime,
  ) {}

  /** A read-only snapshot. It waits for no writer. */
  read<Result>(actor: Actor, work: Work<Result>, progress?: Progress): Promise<Result> {
    const inSnapshot: Work<Result> = async (ctx) => {
      await ctx.db.query('SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY');
      return work(ctx);
    };
    return this.transaction(actor, inSnapshot, progress);
  }

  /** One transaction under the lock on the books, so that all changes to them are serial, across processes. */
  write<Result>(actor: Actor, work: Work<Result>, progress?: Progress): Promise<Result> {
    const underLock: Work<Result> = async (ctx) => {
      await lockBooks(ctx);
      return work(ctx);
    };
    // Writers queue here first, so that those waiting behind a close do not take the readers' connections.
    const result = this.lastWrite.then(() => this.transaction(actor, underLock, progress));
    this.lastWrite = result.then(
      () => undefined,
      () => undefined,
    );
    return result;
  }

  /** One transaction with no lock, for what is not the books: users, sessions, jobs. */
  transaction<Result>(actor: Actor, work: Work<Result>, progress = this.runtime.progress): Promise<Result> {
    if (this.closed) return Promise.reject(new Error('The application is stopping.'));
    return this.source.transaction(async (db) => {
      const client = await clientOf(db);
      this.openTransactions.add(client);
      try {
        return await work({ actor, db, progress });
      } finally {
        this.openTransactions.delete(client);
      }
    });
  }

  /** TypeORM would hand these back to the pool half done, where the next borrower could commit them. */
  async beforeApplicationShutdown(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.openTransactions].map((client) => client.end()));
  }
}

async function lockBooks({ db, progress }: Context): Promise<void> {
  const [lock] = await db.query<{ taken: boolean }[]>(`SELECT pg_try_advisory_xact_lock(${lockKey('books')}) AS taken`);
  if (lock?.taken) return;
  progress('Waiting for another change to the books');
  await db.query(`SELECT pg_advisory_xact_lock(${lockKey('books')})`);
}

/** The pg connection under a transaction, for what TypeORM cannot do, such as COPY. */
export async function clientOf(db: EntityManager): Promise<Client> {
  if (!db.queryRunner) throw new Error('Expected a transaction.');
  return (await db.queryRunner.connect()) as Client;
}
