import { Logger } from '@nestjs/common';
import { parentPort, workerData } from 'node:worker_threads';
import { createApp } from '../app.module';
import { Runtime } from '../core';
import { JobRunner } from './job-runner';
import type { JobThreadData } from './job-thread';

/** Is sent the id of a job, and sends it back when there is no more to do. */
async function serveJobs({ settings, databaseUrl }: JobThreadData): Promise<void> {
  const app = await createApp(new Runtime('job-thread', settings, databaseUrl));
  const logger = new Logger('jobs');
  parentPort?.on('message', (id: number) => {
    app
      .get(JobRunner)
      .run(id)
      .catch((error: unknown) => logger.error({ job: id, err: error, msg: 'Job failed' }))
      .finally(() => parentPort?.postMessage(id));
  });
  parentPort?.postMessage('ready');
}

void serveJobs(workerData as JobThreadData);
