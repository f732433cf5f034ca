import { NotFound, present, type IsoDate } from '@milkpool/figures';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { SYSTEM, type Actor, type Context } from '../core';
import type { Job, JobFailure, JobLabel, JobStatus, JobSummary } from './job';
import { IS_CLAIMED } from './job-claim';

const KEPT_DAYS = 90;

const SUMMARY = `
  id, kind, title, order_no AS "order", actor ->> 'name' AS "startedBy", status, attempts, progress, failure,
  created_at AS "createdAt", started_at AS "startedAt", finished_at AS "finishedAt"`;

/** Whether the actor in $1 to $4 may see a job. */
const IN_SCOPE = `
  ($2 <> 'handler' OR actor ->> 'handlerId' = $3)
  AND ($4::integer[] IS NULL OR order_no = ANY ($4) OR (order_no IS NULL AND actor ->> 'name' = $1))`;

function scopeOf({ name, role, handlerId, orders }: Actor): unknown[] {
  return [name, role, handlerId, orders];
}

export interface JobFilter {
  status?: JobStatus;
  offset?: number;
  limit: number;
}

/** The `jobs` table, which is the whole truth about jobs. Redis only carries their numbers. */
@Injectable()
export class JobStore {
  constructor(private readonly source: DataSource) {}

  async find({ db, actor }: Context, id: number): Promise<Job> {
    const query = `SELECT ${SUMMARY}, result FROM jobs WHERE ${IN_SCOPE} AND id = $5`;
    const [job] = await db.query<Job[]>(query, [...scopeOf(actor), id]);
    if (!job) throw new NotFound(`Job ${id} was not found.`);
    return job;
  }

  /** Newest first. */
  async list({ db, actor }: Context, filter: JobFilter): Promise<{ items: JobSummary[]; total: number }> {
    const matching = `FROM jobs WHERE ${IN_SCOPE} AND status = coalesce($5, status)`;
    const values = [...scopeOf(actor), filter.status];
    const [all] = await db.query<{ count: number }[]>(`SELECT count(*)::integer ${matching}`, values);
    const items = await db.query<JobSummary[]>(`SELECT ${SUMMARY} ${matching} ORDER BY id DESC OFFSET $6 LIMIT $7`, [
      ...values,
      filter.offset,
      filter.limit,
    ]);
    return { items, total: all?.count ?? 0 };
  }

  /** False unless the job had failed. */
  async requeue({ db }: Context, id: number): Promise<boolean> {
    const [, changed] = await db.query<[unknown, number]>(
      `UPDATE jobs SET status = 'queued', crashes = 0, failure = NULL, queued_at = now(), finished_at = NULL
       WHERE id = $1 AND status = 'failed'`,
      [id],
    );
    return changed === 1;
  }

  async add(actor: Actor, kind: string, payload: unknown, { title = kind, order }: JobLabel): Promise<Job> {
    const { name, role, orders, handlerId } = actor;
    const [job] = await this.source.query<Job[]>(
      `INSERT INTO jobs (kind, title, payload, actor, order_no) VALUES ($1, $2, $3, $4, $5) RETURNING ${SUMMARY}, result`,
      [kind, title, JSON.stringify(payload ?? {}), JSON.stringify({ name, role, orders, handlerId }), order],
    );
    return present(job, 'the new job');
  }

  /** The day's job of this kind, unless some process has added it already. */
  async addDaily(kind: string, title: string, day: IsoDate): Promise<number | undefined> {
    const [job] = await this.source.query<{ id: number }[]>(
      `INSERT INTO jobs (kind, title, payload, actor, day) VALUES ($1, $2, '{}', $3, $4)
       ON CONFLICT (kind, day) DO NOTHING RETURNING id`,
      [kind, title, JSON.stringify(SYSTEM), day],
    );
    return job?.id;
  }

  /** The job, and whether some process is at work on it. */
  async look(id: number): Promise<Job & { claimed: boolean }> {
    const query = `SELECT ${SUMMARY}, result, ${IS_CLAIMED} AS claimed FROM jobs WHERE id = $1`;
    const [job] = await this.source.query<(Job & { claimed: boolean })[]>(query, [id]);
    return present(job, `job ${id}`);
  }

  /** Jobs whose process has died, and those that have waited longer than any process that meant to run them would. */
  async abandoned(waitedMs: number): Promise<number[]> {
    const jobs = await this.source.query<{ id: number }[]>(
      `SELECT id FROM jobs
       WHERE (status = 'running' OR status = 'queued' AND queued_at <= now() - $1 * interval '1 ms') AND NOT ${IS_CLAIMED}
       ORDER BY id`,
      [waitedMs],
    );
    return jobs.map(({ id }) => id);
  }

  async handBack(ids: number[]): Promise<void> {
    const query = `UPDATE jobs SET status = 'queued', progress = NULL WHERE id = ANY ($1) AND status = 'running'`;
    await this.source.query(query, [ids]);
  }

  async cancel(ids: number[], failure: JobFailure): Promise<void> {
    await this.source.query(
      `UPDATE jobs SET status = 'failed', failure = $2, progress = NULL, finished_at = now()
       WHERE id = ANY ($1) AND status IN ('queued', 'running')`,
      [ids, JSON.stringify(failure)],
    );
  }

  /** What a job changed is in the audit log, so the job itself need not be kept. */
  async forgetOld(): Promise<void> {
    await this.source.query(`DELETE FROM jobs WHERE finished_at < now() - $1 * interval '1 day'`, [KEPT_DAYS]);
  }
}
