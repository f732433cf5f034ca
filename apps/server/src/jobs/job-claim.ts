import { openSession } from '@milkpool/runtime';
import type { Client } from 'pg';
import { clientOf, type Actor, type Context } from '../core';
import type { JobFailure, JobProgress } from './job';

/** The first half of the key of a job's advisory lock. The second is the job's id. */
const JOB_LOCKS = 7001;
const PROGRESS_MS = 250;

/** SQL: whether some session holds the lock of this row of `jobs`. */
export const IS_CLAIMED = `EXISTS (
  SELECT FROM pg_locks
  WHERE locktype = 'advisory' AND granted AND classid = ${JOB_LOCKS} AND objid = jobs.id AND objsubid = 2
    AND database = (SELECT oid FROM pg_database WHERE datname = current_database()))`;

const BEGIN_ATTEMPT = `
  UPDATE jobs
  SET status = 'running', attempts = attempts + 1, crashes = crashes + (status = 'running')::integer,
    progress = NULL, started_at = now()
  WHERE id = $1 AND status IN ('queued', 'running')
  RETURNING id, kind, payload, actor, attempts, crashes`;

/** An attempt that lost its lock and was overtaken matches no row, and so can record nothing. */
const THIS_ATTEMPT = `id = $1 AND attempts = $2 AND status = 'running'`;

export interface ClaimedJob {
  id: number;
  kind: string;
  payload: unknown;
  actor: Actor;
  attempts: number;
  crashes: number;
}

/** The sole right to run a job: a session lock, which Postgres frees the moment that its process dies. */
export class JobClaim {
  private lastProgress = { text: '', at: 0 };
  private reporting: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly session: Client,
    readonly job: ClaimedJob,
  ) {}

  /** Nothing if the job is finished or another process has it. */
  static async take(databaseUrl: string, id: number): Promise<JobClaim | undefined> {
    const session = await openSession(databaseUrl);
    let job: ClaimedJob | undefined;
    try {
      const lock = await session.query<{ taken: boolean }>('SELECT pg_try_advisory_lock($1, $2) AS taken', [
        JOB_LOCKS,
        id,
      ]);
      if (lock.rows[0]?.taken) [job] = (await session.query<ClaimedJob>(BEGIN_ATTEMPT, [id])).rows;
      return job && new JobClaim(session, job);
    } finally {
      if (!job) await session.end();
    }
  }

  report(progress: JobProgress): void {
    if (progress.text === this.lastProgress.text && Date.now() - this.lastProgress.at < PROGRESS_MS) return;
    this.lastProgress = { text: progress.text, at: Date.now() };
    // Progress is a courtesy: failing to store it must not fail the job.
    this.reporting = this.reporting.then(() => this.update(this.session, 'progress = $3', progress)).catch(() => false);
  }

  /** With a context, the result is stored in that transaction. False if this attempt no longer counts. */
  async succeed(result: unknown, ctx?: Context): Promise<boolean> {
    await this.reporting;
    const client = ctx ? await clientOf(ctx.db) : this.session;
    return this.update(
      client,
      `status = 'succeeded', result = $3, progress = NULL, finished_at = clock_timestamp()`,
      result,
    );
  }

  async fail(failure: JobFailure): Promise<void> {
    await this.reporting;
    await this.update(this.session, `status = 'failed', failure = $3, progress = NULL, finished_at = now()`, failure);
  }

  release(): Promise<void> {
    return this.session.end();
  }

  private async update(client: Client, assignments: string, value: unknown): Promise<boolean> {
    const values = [this.job.id, this.job.attempts, JSON.stringify(value ?? null)];
    const { rowCount } = await client.query(`UPDATE jobs SET ${assignments} WHERE ${THIS_ATTEMPT}`, values);
    return rowCount === 1;
  }
}
