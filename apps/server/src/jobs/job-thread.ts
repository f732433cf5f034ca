import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Runtime } from '../core';

export type JobThreadData = Pick<Runtime, 'settings' | 'databaseUrl'>;

/** With this much room, most of what a draft makes is garbage before V8 first has to move it. */
const resourceLimits = { maxYoungGenerationSizeMb: 144 };

/**
 * A second copy of the application, on a thread of its own. A close computes for seconds on end, which on the main
 * thread would stall every request, and Bull's renewal of its lock.
 */
export class JobThread {
  private worker?: Worker;
  private readonly waiting = new Map<number, { resolve: () => void; reject: (error: Error) => void }>();

  constructor(private readonly runtime: Runtime) {}

  /** Starts the thread ahead of its first job, and waits until it could take one. */
  async warmUp(): Promise<void> {
    if (!this.worker) await once((this.worker = this.start()), 'message');
  }

  run(id: number): Promise<void> {
    return new Promise((resolve, reject) => {
      this.waiting.set(id, { resolve, reject });
      (this.worker ??= this.start()).postMessage(id);
    });
  }

  /** Its connections close with it, so Postgres rolls back what it was doing and frees its claims. */
  async stop(): Promise<void> {
    await this.worker?.terminate();
  }

  private start(): Worker {
    const workerData: JobThreadData = { settings: this.runtime.settings, databaseUrl: this.runtime.databaseUrl };
    let cause = new Error('The job thread was stopped.');
    return new Worker(join(__dirname, 'job-thread.main.js'), { workerData, resourceLimits })
      .on('message', (id: number | 'ready') => {
        if (id === 'ready') return;
        this.waiting.get(id)?.resolve();
        this.waiting.delete(id);
      })
      .on('error', (error) => (cause = error))
      .on('exit', () => {
        this.worker = undefined;
        for (const { reject } of this.waiting.values()) reject(cause);
        this.waiting.clear();
      });
  }
}
