import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { isService, Runtime } from '../core';
import { within } from '@milkpool/runtime';
import { JobRunner } from './job-runner';
import { JobStore } from './job-store';
import { JobThread } from './job-thread';

const MOST_AT_ONCE = 3;
/** Less than the ten seconds that a container is given to stop. */
const GRACE_MS = 6000;

const INTERRUPTED = { message: 'The command that ran this job was stopped. Retry it if it is wanted.', findings: [] };

/** The jobs that this process has taken on: on the job thread in a server or worker, and otherwise directly. */
@Injectable()
export class LocalJobs implements OnModuleInit, OnModuleDestroy {
  private readonly thread?: JobThread;
  private readonly accepted = new Map<number, Promise<void>>();
  private readonly running = new Map<number, Promise<void>>();
  private stopping = false;

  constructor(
    private readonly runner: JobRunner,
    private readonly store: JobStore,
    private readonly runtime: Runtime,
  ) {
    if (isService(runtime)) this.thread = new JobThread(runtime);
  }

  /** A worker has only seconds to claim a job that it is offered. */
  async onModuleInit(): Promise<void> {
    if (this.runtime.kind === 'worker') await this.thread?.warmUp();
  }

  get isStopping(): boolean {
    return this.stopping;
  }

  run(id: number): Promise<void> {
    const run = this.accepted.get(id) ?? this.runInTurn(id).finally(() => this.accepted.delete(id));
    this.accepted.set(id, run);
    return run;
  }

  private async runInTurn(id: number): Promise<void> {
    while (this.thread && this.running.size >= MOST_AT_ONCE)
      await Promise.allSettled([Promise.race(this.running.values())]);
    if (this.stopping) return;
    const run = (this.thread ?? this.runner).run(id).finally(() => this.running.delete(id));
    this.running.set(id, run);
    await run;
  }

  /** A service finishes its jobs or hands them back. A command that is stopped means its job to stop too. */
  async onModuleDestroy(): Promise<void> {
    this.stopping = true;
    if (this.thread) await within(GRACE_MS, Promise.allSettled(this.running.values()));
    const unfinished = [...this.running.keys()];
    await this.thread?.stop();
    if (unfinished.length === 0) return;
    // If Postgres is away too, the jobs are found abandoned later.
    await Promise.allSettled([
      this.thread ? this.store.handBack(unfinished) : this.store.cancel(unfinished, INTERRUPTED),
    ]);
  }
}
