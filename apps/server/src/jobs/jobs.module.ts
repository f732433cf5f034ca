import { BullModule } from '@nestjs/bull';
import { Module, type DynamicModule } from '@nestjs/common';
import type { Runtime } from '../core';
import { JobDispatcher } from './job-dispatcher';
import { JobPatrol } from './job-patrol';
import { JobQueue, queueOptions } from './job-queue';
import { JobRunner } from './job-runner';
import { JobStore } from './job-store';
import { Jobs } from './jobs';
import { JobsController } from './jobs.controller';
import { LocalJobs } from './local-jobs';

@Module({
  controllers: [JobsController],
  providers: [JobDispatcher, JobPatrol, JobRunner, JobStore, Jobs, LocalJobs],
  exports: [Jobs],
})
export class JobsModule {
  static forRoot({ kind, settings, databaseUrl }: Runtime): DynamicModule {
    const withoutRedis = { module: JobsModule, global: true };
    if (!settings.redisUrl || kind === 'job-thread') return withoutRedis;
    return {
      ...withoutRedis,
      imports: [BullModule.registerQueue(queueOptions(settings.redisUrl, databaseUrl))],
      providers: [JobQueue],
      exports: [JobQueue],
    };
  }
}
