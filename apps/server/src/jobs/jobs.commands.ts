import { Logger } from '@nestjs/common';
import { Option, type Command } from 'commander';
import { createApp } from '../app.module';
import {
  examples,
  jsonOption,
  parseCount,
  print,
  printFindings,
  printResult,
  printTable,
  runService,
  withApp,
} from '../cli';
import { Database } from '../core';
import { JOB_STATUSES, type Job, type JobSummary } from './job';
import { JobStore, type JobFilter } from './job-store';
import { Jobs } from './jobs';

interface JsonOption {
  json?: boolean;
}

export function register(program: Command): void {
  const jobs = program
    .command('jobs')
    .description('list imports, closes and other long work, and retry what failed')
    .addHelpText('after', examples('milkpool jobs --status failed', 'milkpool jobs show 12', 'milkpool jobs retry 12'));

  jobs
    .command('list', { isDefault: true })
    .description('list jobs, newest first')
    .addOption(new Option('--status <status>', 'only these').choices(JOB_STATUSES))
    .option('--limit <count>', 'how many', parseCount, 20)
    .addOption(jsonOption())
    .addHelpText('after', examples('milkpool jobs list --status failed'))
    .action((options: JobFilter & JsonOption, command: Command) =>
      withApp(command, async (app, actor) => {
        const { items } = await app.get(Database).read(actor, (ctx) => app.get(JobStore).list(ctx, options));
        printResult(options, items, printJobs);
      }),
    );

  jobs
    .command('show')
    .description('show a job, with the cause if it failed')
    .argument('<id>', 'the job', parseCount)
    .option('--json', 'print JSON, with the result')
    .addHelpText('after', examples('milkpool jobs show 12'))
    .action((id: number, options: JsonOption, command: Command) =>
      withApp(command, async (app, actor) => {
        printResult(options, await app.get(Database).read(actor, (ctx) => app.get(JobStore).find(ctx, id)), printJob);
      }),
    );

  jobs
    .command('retry')
    .description('run a failed job again, and wait for it')
    .argument('<id>', 'the job', parseCount)
    .addHelpText('after', examples('milkpool jobs retry 12'))
    .action((id: number, _options: object, command: Command) =>
      withApp(command, async (app, actor) => {
        await app.get(Jobs).runAgain(actor, id);
        print(`Job ${id} succeeded.`);
      }),
    );

  program
    .command('worker')
    .summary('run jobs for servers and commands, until stopped')
    .description('Runs the jobs that come through REDIS_URL, any left unfinished, and the daily ones, until stopped.')
    .addHelpText('after', examples('DATABASE_URL=postgres://… REDIS_URL=redis://… milkpool worker'))
    .action((_options: object, command: Command) =>
      runService(command, 'worker', async (runtime) => {
        const app = await createApp(runtime);
        const logger = new Logger('worker');
        if (!runtime.settings.redisUrl) logger.warn('Without REDIS_URL, only unfinished and daily jobs come here');
        logger.log('Worker ready');
        return app;
      }),
    );
}

function printJobs(jobs: JobSummary[]): void {
  printTable(
    jobs,
    [
      { heading: 'Job', value: (job) => job.id, align: 'right' },
      { heading: 'Started (UTC)', value: (job) => job.createdAt.toISOString().slice(0, 19).replace('T', ' ') },
      { heading: 'By', value: (job) => job.startedBy },
      { heading: 'Work', value: (job) => job.title },
      { heading: 'Status', value: (job) => job.status },
      { heading: 'Attempts', value: (job) => job.attempts, align: 'right' },
      { heading: 'Progress or cause', value: (job) => job.failure?.message ?? job.progress?.text },
    ],
    'No jobs.',
  );
}

function printJob(job: Job): void {
  printJobs([job]);
  printFindings(job.failure?.findings ?? []);
}
