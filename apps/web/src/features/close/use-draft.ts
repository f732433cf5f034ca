import type { Month } from '@milkpool/figures';
import { api, client, type Schema } from '../../api';
import { useJob, useOrder, useSearchParam, type JobRun } from '../../ui';

interface DraftState {
  run: JobRun;
  reading: { isLoading: boolean; error: unknown };
  job?: Schema<'DraftJob'>;
  draft?: Schema<'Draft'>;
  /** Something has been filed since it ran. */
  overtaken: boolean;
}

/** A draft is a job's result. With the job in the address, it survives a reload and can be sent to a colleague. */
export function useDraft(month: Month, closedRevision: number | null): DraftState {
  const order = useOrder();
  const [jobId, setJobId] = useSearchParam('draft');
  const enabled = jobId !== undefined;
  const run = useJob(
    () => client.POST('/api/orders/{order}/months/{month}/draft', { params: { path: { order, month } } }),
    ({ id }) => setJobId(String(id)),
  );
  const reading = api.useQuery(
    'get',
    '/api/jobs/{id}',
    { params: { path: { id: Number(jobId) } } },
    { enabled, staleTime: 'static' },
  );
  const latest = api.useQuery('get', '/api/submissions', { params: { query: { limit: 1 } } }, { enabled });

  const job = reading.data?.kind === 'draft' ? (reading.data as Schema<'DraftJob'>) : undefined;
  const draft = job?.result;
  const isOfThis = draft?.order === order && draft.month === month && draft.revision === (closedRevision ?? 0) + 1;
  if (!job || !isOfThis || run.running) return { run, reading, overtaken: false };
  return { run, reading, job, draft, overtaken: (latest.data?.items[0]?.receivedAt ?? '') > job.createdAt };
}
