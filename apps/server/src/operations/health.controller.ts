import { within } from '@milkpool/runtime';
import { Controller, Get, Optional, ServiceUnavailableException } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { Permit } from '../http';
import { JobQueue } from '../jobs/job-queue';

const POSTGRES_PATIENCE_MS = 3000;

export interface Health {
  status: 'ok';
}

export interface Readiness extends Health {
  /** A server is ready without Redis, since it then runs its own jobs. */
  redis: 'up' | 'down' | 'unused';
}

@Controller()
export class HealthController {
  constructor(
    private readonly source: DataSource,
    @Optional() private readonly queue?: JobQueue,
  ) {}

  /** Answers for as long as the server is alive. */
  @Get('health')
  @Permit('public')
  health(): Health {
    return { status: 'ok' };
  }

  /** Answers 503 while Postgres cannot be reached. */
  @Get('ready')
  @Permit('public')
  async ready(): Promise<Readiness> {
    const answer = await within(POSTGRES_PATIENCE_MS, this.source.query<unknown[]>('SELECT 1')).catch(() => undefined);
    if (!answer) throw new ServiceUnavailableException('Postgres does not answer.');
    if (!this.queue) return { status: 'ok', redis: 'unused' };
    return { status: 'ok', redis: (await this.queue.isReachable()) ? 'up' : 'down' };
  }
}
