import { within } from '@milkpool/runtime';
import { InjectQueue, type BullModuleOptions } from '@nestjs/bull';
import { Injectable, Logger, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import type { Queue } from 'bull';
import { Runtime } from '../core';
import { LocalJobs } from './local-jobs';

const QUEUE = 'jobs';
const REDIS_PATIENCE_MS = 2000;
const RECONNECT_MS = 1000;

export function queueOptions(redisUrl: string, databaseUrl: string): BullModuleOptions {
  const database = /\/([^/?]*)(\?|$)/.exec(databaseUrl)?.[1];
  return {
    name: QUEUE,
    url: redisUrl,
    // Two sets of books may share one Redis.
    prefix: `milkpool:${database}`,
    redis: { retryStrategy: () => RECONNECT_MS, ...(redisUrl.startsWith('rediss:') && { tls: {} }) },
    // Bull numbers the messages itself: it would drop one whose id it had seen, as a retried job's would be.
    defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
  };
}

/** Carries the ids of jobs through Redis to the workers. Nothing is lost if a message is lost or comes twice. */
@Injectable()
export class JobQueue implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly logger = new Logger('jobs');
  private lastTrouble?: string;

  constructor(
    @InjectQueue(QUEUE) private readonly queue: Queue<{ id: number }>,
    private readonly local: LocalJobs,
    private readonly runtime: Runtime,
  ) {
    queue.on('error', (error) => this.noteTrouble(error));
    queue.client.on('ready', () => (this.lastTrouble = undefined));
  }

  onApplicationBootstrap(): void {
    if (this.runtime.kind !== 'worker') return;
    this.queue.process(({ data }) => this.local.run(data.id)).catch((error: Error) => this.noteTrouble(error));
  }

  /** False if Redis does not answer. */
  offer(id: number): Promise<boolean> {
    return this.ask(() => this.queue.add({ id }).then(() => true));
  }

  hasWorkers(): Promise<boolean> {
    return this.ask(async () => (await this.queue.getWorkers()).length > 0);
  }

  isReachable(): Promise<boolean> {
    return this.ask(async () => (await this.queue.client.ping()) === 'PONG');
  }

  /** Bull's own closing waits for a Redis that may be down. */
  async onModuleDestroy(): Promise<void> {
    await within(REDIS_PATIENCE_MS, this.queue.close(true));
    for (const client of this.queue.clients) client.disconnect();
  }

  private async ask(question: () => Promise<boolean>): Promise<boolean> {
    if (this.queue.client.status === 'reconnecting') return false;
    return (await within(REDIS_PATIENCE_MS, question()).catch(() => false)) ?? false;
  }

  /** Once for each outage, not once for each attempt to reconnect. */
  private noteTrouble(error: Error): void {
    if (error.message !== this.lastTrouble) this.logger.warn(`Redis: ${error.message}`);
    this.lastTrouble = error.message;
  }
}
