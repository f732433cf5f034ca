import { isConnectionLoss } from '@milkpool/runtime';
import { Injectable, Logger, Optional } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import { Runtime } from '../core';
import { isFinished, type Job } from './job';
import { JobQueue } from './job-queue';
import { JobStore } from './job-store';
import { LocalJobs } from './local-jobs';

export const WORKER_PATIENCE_MS = 3000;
const POSTGRES_PATIENCE_MS = 30_000;
const POLL_MS = 50;
const RECONNECT_MS = 500;

/** Decides where a job runs: on a worker if one will take it, and otherwise here. */
@Injectable()
export class JobDispatcher {
  private readonly logger = new Logger('jobs');
  private readonly underWay = new Set<number>();
  private workersMissed = false;

  constructor(
    private readonly store: JobStore,
    private readonly local: LocalJobs,
    private readonly runtime: Runtime,
    @Optional() private readonly queue?: JobQueue,
  ) {}

  /** Gets the job going, without waiting for it. */
  dispatch(id: number): void {
    if (this.underWay.has(id)) return;
    this.underWay.add(id);
    this.deliver(id)
      .catch((error: unknown) => this.logger.error({ job: id, err: error, msg: 'Job not finished' }))
      .finally(() => this.underWay.delete(id));
  }

  /** Sees the job to its end, starting it again if its worker dies or Postgres restarts. */
  async complete(id: number): Promise<Job> {
    let lostAt: number | undefined;
    while (!this.local.isStopping) {
      try {
        const { claimed, ...job } = await this.store.look(id);
        lostAt = undefined;
        if (isFinished(job)) return job;
        if (job.progress) this.runtime.progress(job.progress.text, job.progress.done, job.progress.total);
        await (claimed ? sleep(POLL_MS) : this.deliver(id));
      } catch (error) {
        lostAt ??= Date.now();
        if (!isConnectionLoss(error) || Date.now() - lostAt > POSTGRES_PATIENCE_MS) throw error;
        this.runtime.progress('Waiting for Postgres to come back');
        await sleep(RECONNECT_MS);
      }
    }
    throw new Error(`The process stopped before job ${id} ended.`);
  }

  private async deliver(id: number): Promise<void> {
    if (this.queue && this.runtime.kind !== 'worker' && (await this.giveToWorker(this.queue, id))) return;
    await this.local.run(id);
  }

  private async giveToWorker(queue: JobQueue, id: number): Promise<boolean> {
    // Having waited once in vain, do not wait again until a worker shows itself.
    if (this.workersMissed && !(await queue.hasWorkers())) return false;
    const { attempts } = await this.store.look(id);
    const offered = await queue.offer(id);
    const taken = offered && (await this.isTaken(id, attempts));
    this.workersMissed = !taken;
    if (!taken) {
      const notice = `${offered ? 'No worker took it' : 'Redis does not answer'}, so job ${id} runs in this process.`;
      this.runtime.progress(notice);
      this.logger.warn(notice);
    }
    return taken;
  }

  private async isTaken(id: number, attemptsBefore: number): Promise<boolean> {
    const deadline = Date.now() + WORKER_PATIENCE_MS;
    while (Date.now() < deadline && !this.local.isStopping) {
      const job = await this.store.look(id);
      if (job.claimed || job.attempts > attemptsBefore || isFinished(job)) return true;
      await sleep(POLL_MS);
    }
    return false;
  }
}
