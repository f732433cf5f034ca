import type { Finding } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import type { Actor, Progress, Work } from '../core';

export const JOB_STATUSES = ['queued', 'running', 'succeeded', 'failed'] as const;
export type JobStatus = (typeof JOB_STATUSES)[number];

export interface JobProgress {
  text: string;
  done?: number;
  total?: number;
}

export interface JobFailure {
  message: string;
  findings: Finding[];
}

/** A job as it is listed. */
export interface JobSummary {
  id: number;
  kind: string;
  title: string;
  order: OrderNumber | null;
  startedBy: string;
  status: JobStatus;
  attempts: number;
  progress: JobProgress | null;
  failure: JobFailure | null;
  createdAt: Date;
  startedAt: Date | null;
  finishedAt: Date | null;
}

export interface Job extends JobSummary {
  result: unknown;
}

export interface JobLabel {
  /** For the list of jobs: `Close order 126, 2025-03`. */
  title?: string;
  /** Staff of this order may see the job. Without one, only its starter and those with every order may. */
  order?: OrderNumber | null;
}

/** What a job's work is given. Its transactions act as whoever started the job, and report to the job's progress. */
export interface JobRun {
  id: number;
  actor: Actor;
  progress: Progress;
  read<Result>(work: Work<Result>): Promise<Result>;
  /** An earlier step, which must do no harm if it is done again. */
  write<Result>(work: Work<Result>): Promise<Result>;
  /** The last step. What it returns is stored as the job's result in the same transaction, so it happens once. */
  commit<Result>(work: Work<Result>): Promise<Result>;
}

/** Payload and result are plain JSON, since the job may run in another process. */
export type JobWork<Payload, Result> = (payload: Payload, job: JobRun) => Promise<Result>;

export function isFinished({ status }: JobSummary): boolean {
  return status === 'succeeded' || status === 'failed';
}
