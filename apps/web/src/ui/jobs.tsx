import { Group, Loader, Progress, Stack, Text } from '@mantine/core';
import { formatFigure } from '@milkpool/figures';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { client, dataOf, type Schema } from '../api';
import { ErrorNotice } from './states';

type Job = Schema<'Job'>;
type JobCall = Promise<{ data?: Job; error?: unknown }>;

const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 1000;

/** Waits for the job that a call starts. If the job fails, its failure is thrown as the API's errors are. */
export async function finishJob(call: JobCall, onProgress?: (job: Job) => void): Promise<Job> {
  let job = await dataOf(call);
  let pause = FIRST_PAUSE_MS;
  while (job.status === 'queued' || job.status === 'running') {
    onProgress?.(job);
    await new Promise((resolve) => setTimeout(resolve, pause));
    pause = Math.min(pause * 1.5, LONGEST_PAUSE_MS);
    job = await dataOf(client.GET('/api/jobs/{id}', { params: { path: { id: job.id } } }));
  }
  if (job.failure) throw Object.assign(new Error(job.failure.message), { status: 422, findings: job.failure.findings });
  return job;
}

export interface JobRun<Input = void> {
  start: (input: Input) => void;
  running: boolean;
  progress: Job['progress'];
  /** Set once it has succeeded. */
  job: Job | undefined;
  error: unknown;
}

export function useJob<Input = void>(call: (input: Input) => JobCall, onDone?: (job: Job) => void): JobRun<Input> {
  const [progress, setProgress] = useState<Job['progress']>(null);
  const { mutate, isPending, data, error } = useMutation({
    mutationFn: (input: Input) => finishJob(call(input), (job) => setProgress(job.progress)),
    onSettled: () => setProgress(null),
  });
  const start = (input: Input): void => mutate(input, { onSuccess: (job) => onDone?.(job) });
  return { start, running: isPending, progress, job: data, error };
}

/** How far a job has got, or why it failed. Nothing before it starts or after it succeeds. */
export function JobProgress({ run }: { run: Pick<JobRun, 'running' | 'progress' | 'error'> }): ReactNode {
  if (!run.running) return <ErrorNotice error={run.error} />;
  const { text = 'Starting', done, total } = run.progress ?? {};
  return (
    <Stack gap={6} p="sm" className="panel" role="status">
      <Group gap="xs">
        <Loader size={14} />
        <Text>{text}…</Text>
        {done ? (
          <Text c="dimmed">
            {[done, total].flatMap((count) => (count ? formatFigure(Math.round(count)) : [])).join(' of ')}
          </Text>
        ) : null}
      </Group>
      {done && total ? <Progress value={(100 * done) / total} size="sm" aria-label={text} /> : null}
    </Stack>
  );
}
