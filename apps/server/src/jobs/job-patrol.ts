import type { IsoDate } from '@milkpool/figures';
import { errorMessage } from '@milkpool/runtime';
import { Injectable, Logger, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Clock, isService, Runtime } from '../core';
import { JobDispatcher, WORKER_PATIENCE_MS } from './job-dispatcher';
import { JobStore } from './job-store';

const ROUND_MS = 2000;

/** In a server or worker: takes up abandoned jobs and starts the daily ones. A command does neither. */
@Injectable()
export class JobPatrol implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly logger = new Logger('jobs');
  private readonly dailyTitles = new Map<string, string>();
  private lastDay?: IsoDate;
  private nextRound?: NodeJS.Timeout;
  private stopped = false;

  constructor(
    private readonly store: JobStore,
    private readonly dispatcher: JobDispatcher,
    private readonly clock: Clock,
    private readonly runtime: Runtime,
  ) {}

  daily(kind: string, title: string): void {
    this.dailyTitles.set(kind, title);
  }

  onApplicationBootstrap(): void {
    if (isService(this.runtime)) void this.patrol();
  }

  onModuleDestroy(): void {
    this.stopped = true;
    clearTimeout(this.nextRound);
  }

  async round(): Promise<void> {
    for (const id of await this.store.abandoned(2 * WORKER_PATIENCE_MS)) this.dispatcher.dispatch(id);

    const today = this.clock.today();
    if (today === this.lastDay) return;
    for (const [kind, title] of this.dailyTitles) {
      const id = await this.store.addDaily(kind, title, today);
      if (id !== undefined) this.dispatcher.dispatch(id);
    }
    await this.store.forgetOld();
    this.lastDay = today;
  }

  private async patrol(): Promise<void> {
    try {
      await this.round();
    } catch (error) {
      this.logger.warn(`Cannot look for jobs: ${errorMessage(error)}`);
    }
    if (!this.stopped) this.nextRound = setTimeout(() => void this.patrol(), ROUND_MS);
  }
}
