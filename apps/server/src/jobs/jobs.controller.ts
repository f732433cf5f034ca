import { Controller, Get, Param, Post, Query } from '@nestjs/common';
import { Database, type Actor } from '../core';
import { CurrentActor, IdParams, page, Permit, type Page } from '../http';
import type { Job, JobSummary } from './job';
import { JobStore } from './job-store';
import { Jobs } from './jobs';
import { JobsQuery } from './jobs.dto';

@Controller('jobs')
export class JobsController {
  constructor(
    private readonly database: Database,
    private readonly store: JobStore,
    private readonly jobs: Jobs,
  ) {}

  /** Jobs, newest first. */
  @Get()
  @Permit('read')
  async list(@CurrentActor() actor: Actor, @Query() query: JobsQuery): Promise<Page<JobSummary>> {
    const { items, total } = await this.database.read(actor, (ctx) => this.store.list(ctx, query));
    return page(items, total, query);
  }

  /** A job: its progress, then its result or the cause of its failure. */
  @Get(':id')
  @Permit('read')
  find(@CurrentActor() actor: Actor, @Param() { id }: IdParams): Promise<Job> {
    return this.database.read(actor, (ctx) => this.store.find(ctx, id));
  }

  /** Starts a failed job again. */
  @Post(':id/retry')
  @Permit('operate')
  retry(@CurrentActor() actor: Actor, @Param() { id }: IdParams): Promise<Job> {
    return this.jobs.startAgain(actor, id);
  }
}
