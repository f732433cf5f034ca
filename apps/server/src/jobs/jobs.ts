import { Refusal } from '@milkpool/figures';
import { Injectable } from '@nestjs/common';
import { AuditLog, Database, type Actor } from '../core';
import type { Job, JobLabel, JobWork } from './job';
import { JobDispatcher } from './job-dispatcher';
import { JobPatrol } from './job-patrol';
import { JobRunner } from './job-runner';
import { JobStore } from './job-store';

/** Long work. Call it outside any transaction: a job opens its own. */
@Injectable()
export class Jobs {
  constructor(
    private readonly store: JobStore,
    private readonly runner: JobRunner,
    private readonly dispatcher: JobDispatcher,
    private readonly patrol: JobPatrol,
    private readonly database: Database,
    private readonly auditLog: AuditLog,
  ) {}

  /** Call it in `onModuleInit`, so that every process knows every kind. */
  define<Payload, Result>(kind: string, work: JobWork<Payload, Result>): void {
    this.runner.define(kind, work);
  }

  /** Has a defined kind run once a day, with an empty payload, while any server or worker is up. */
  daily(kind: string, title = kind): void {
    this.patrol.daily(kind, title);
  }

  /** Returns at once. */
  async start(actor: Actor, kind: string, payload: unknown, label: JobLabel = {}): Promise<Job> {
    const job = await this.store.add(actor, kind, payload, label);
    this.dispatcher.dispatch(job.id);
    return job;
  }

  /** Waits, showing progress. Returns the job's result or throws its refusal. */
  async run<Result>(actor: Actor, kind: string, payload: unknown, label: JobLabel = {}): Promise<Result> {
    const { id } = await this.store.add(actor, kind, payload, label);
    return this.resultOf<Result>(id);
  }

  /** Starts a failed job again, with the rights of whoever first started it. Returns at once. */
  async startAgain(actor: Actor, id: number): Promise<Job> {
    const job = await this.requeue(actor, id);
    this.dispatcher.dispatch(id);
    return job;
  }

  async runAgain(actor: Actor, id: number): Promise<unknown> {
    await this.requeue(actor, id);
    return this.resultOf(id);
  }

  private async resultOf<Result>(id: number): Promise<Result> {
    const { failure, result } = await this.dispatcher.complete(id);
    if (failure) throw new Refusal(failure.message, failure.findings);
    return result as Result;
  }

  private requeue(actor: Actor, id: number): Promise<Job> {
    return this.database.transaction(actor, async (ctx) => {
      const { title, order, status } = await this.store.find(ctx, id);
      if (!(await this.store.requeue(ctx, id))) {
        throw new Refusal(`Only a failed job can be retried, and job ${id} is marked ${status}.`);
      }
      await this.auditLog.record(ctx, { action: 'job.retry', subject: `Job ${id}: ${title}`, order });
      return this.store.find(ctx, id);
    });
  }
}
