import { Refusal } from '@milkpool/figures';
import { errorMessage, isConnectionLoss } from '@milkpool/runtime';
import { Injectable, Logger } from '@nestjs/common';
import { Database, Runtime, type Progress } from '../core';
import type { JobRun, JobWork } from './job';
import { JobClaim } from './job-claim';

const MOST_CRASHES = 5;

/** Runs jobs on this thread. */
@Injectable()
export class JobRunner {
  private readonly logger = new Logger('jobs');
  private readonly works = new Map<string, JobWork<never, unknown>>();

  constructor(
    private readonly database: Database,
    private readonly runtime: Runtime,
  ) {}

  define(kind: string, work: JobWork<never, unknown>): void {
    if (this.works.has(kind)) throw new Error(`The job ${kind} is defined twice.`);
    this.works.set(kind, work);
  }

  /** Does nothing if the job is finished or taken. A refusal is only recorded; any other error is thrown as well. */
  async run(id: number): Promise<void> {
    const claim = await JobClaim.take(this.runtime.databaseUrl, id);
    if (!claim) return;
    const fields = { job: id, kind: claim.job.kind, attempt: claim.job.attempts };
    try {
      this.logger.log({ ...fields, msg: 'Job started' });
      await claim.succeed(await this.attempt(claim));
      this.logger.log({ ...fields, msg: 'Job succeeded' });
    } catch (error) {
      // Losing Postgres is no fault of the job, which stays unfinished and is taken up again.
      if (isConnectionLoss(error)) throw error;
      if (!(error instanceof Refusal)) {
        await claim.fail({ message: `Unexpected failure: ${errorMessage(error)}`, findings: [] });
        throw error;
      }
      await claim.fail({ message: error.message, findings: [...error.findings] });
      this.logger.log({ ...fields, msg: 'Job refused' });
    } finally {
      await claim.release();
    }
  }

  private attempt(claim: JobClaim): Promise<unknown> {
    const { kind, payload, crashes } = claim.job;
    const work = this.works.get(kind);
    if (!work) throw new Refusal(`This version of milkpool has no job named ${kind}.`);
    if (crashes >= MOST_CRASHES) {
      throw new Refusal(`This job was cut short ${crashes} times. Look in the log for the cause, then retry it.`);
    }
    return work(payload as never, this.jobRun(claim));
  }

  private jobRun(claim: JobClaim): JobRun {
    const { id, actor } = claim.job;
    const progress: Progress = (text, done, total) => {
      this.runtime.progress(text, done, total);
      claim.report({ text, done, total });
    };
    return {
      id,
      actor,
      progress,
      read: (work) => this.database.read(actor, work, progress),
      write: (work) => this.database.write(actor, work, progress),
      commit: (work) =>
        this.database.write(
          actor,
          async (ctx) => {
            const result = await work(ctx);
            if (await claim.succeed(result, ctx)) return result;
            throw new Refusal(`Job ${id} was cancelled or taken over by another process.`);
          },
          progress,
        ),
    };
  }
}
