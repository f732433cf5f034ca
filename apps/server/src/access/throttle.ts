import { present } from '@milkpool/figures';
import { HttpException, HttpStatus, Injectable } from '@nestjs/common';
import { Clock, Database, SYSTEM } from '../core';
import { sha256 } from './secrets';

const WINDOW_MINUTES = 15;

/** The limit on a name alone is the highest, so that a stranger at one address cannot lock its owner out. */
const MOST_FAILURES = { pair: 5, address: 50, name: 100 };

const COUNT = `
  SELECT count(*) FILTER (WHERE name_hash = $1 AND address = $2)::integer AS pair,
    count(*) FILTER (WHERE address = $2)::integer AS address,
    count(*) FILTER (WHERE name_hash = $1)::integer AS name
  FROM password_attempts`;

/** Limits wrong guesses. They are counted in Postgres, so that neither a restart nor another server resets them. */
@Injectable()
export class Throttle {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  /** Runs `guess`, which gives null if it was wrong. It counts beforehand, so that guesses made at once count too. */
  async attempt<T>(name: string, address: string, guess: () => Promise<T | null>): Promise<T | null> {
    // People type passwords into the name box, so the name is not kept as it came.
    const key = [sha256(name.trim().normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()), address];
    await this.count(key);
    const result = await guess();
    if (result !== null) {
      await this.database.transaction(SYSTEM, ({ db }) =>
        db.query('DELETE FROM password_attempts WHERE name_hash = $1 AND address = $2', key),
      );
    }
    return result;
  }

  private count(key: string[]): Promise<void> {
    const now = this.clock.now();
    const since = new Date(now.getTime() - WINDOW_MINUTES * 60_000);
    return this.database.transaction(SYSTEM, async ({ db }) => {
      await db.query('LOCK TABLE password_attempts IN SHARE ROW EXCLUSIVE MODE');
      await db.query('DELETE FROM password_attempts WHERE tried_at < $1', [since]);
      const [counts] = await db.query<(typeof MOST_FAILURES)[]>(COUNT, key);
      const { pair, address, name } = present(counts, 'the counts');
      if (pair >= MOST_FAILURES.pair || address >= MOST_FAILURES.address || name >= MOST_FAILURES.name) {
        const message = `Too many wrong tries. Wait ${WINDOW_MINUTES} minutes and try again.`;
        throw new HttpException(message, HttpStatus.TOO_MANY_REQUESTS);
      }
      await db.query('INSERT INTO password_attempts VALUES ($1, $2, $3)', [...key, now]);
    });
  }
}
