import { Badge, Group, SegmentedControl, Stack, Text } from '@mantine/core';
import { useInterval } from '@mantine/hooks';
import { useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { client, dataOf, type Schema } from '../../api';
import {
  ConfirmButton,
  Facts,
  Findings,
  Page,
  PagedTable,
  Section,
  shortTime,
  useCan,
  useSearchParam,
  type Column,
} from '../../ui';

type Job = Schema<'JobSummary'>;

const REFRESH_MS = 2000;

const STATUSES: Record<Job['status'], { label: string; color: string }> = {
  queued: { label: 'Queued', color: 'gray' },
  running: { label: 'Running', color: 'blue' },
  succeeded: { label: 'Succeeded', color: 'green' },
  failed: { label: 'Failed', color: 'red' },
};

const FILTERS = [
  { value: '', label: 'All' },
  ...Object.entries(STATUSES).map(([value, { label }]) => ({ value, label })),
];

function isStatus(text = ''): text is Job['status'] {
  return Object.hasOwn(STATUSES, text);
}

function remark({ failure, progress }: Job): string | undefined {
  if (!progress?.done || !progress.total) return failure?.message ?? progress?.text;
  return `${progress.text}: ${Math.round((100 * progress.done) / progress.total)}%`;
}

function RetryButton({ job: { id, title, startedBy } }: { job: Job }): ReactNode {
  return (
    <Group justify="flex-end">
      <ConfirmButton
        label="Retry"
        title={`Retry job ${id}?`}
        done="The job has started again."
        button={{ size: 'compact-sm' }}
        onConfirm={() => dataOf(client.POST('/api/jobs/{id}/retry', { params: { path: { id } } }))}
      >
        “{title}” runs again on the books as they are now, in the name of {startedBy}.
      </ConfirmButton>
    </Group>
  );
}

function JobDetail({ job }: { job: Job }): ReactNode {
  const facts = {
    Kind: job.kind,
    Attempts: job.attempts,
    'Last attempt began': job.startedAt && shortTime(job.startedAt),
    Ended: job.finishedAt && shortTime(job.finishedAt),
  };
  return (
    <Stack gap="xs">
      <Facts facts={facts} />
      {job.failure && <Text>{job.failure.message}</Text>}
      <Findings findings={job.failure?.findings ?? []} />
    </Stack>
  );
}

const COLUMNS: Column<Job>[] = [
  { header: 'Job', value: (job) => job.id, width: 60 },
  { header: 'Work', value: (job) => job.title },
  { header: 'By', value: (job) => job.startedBy },
  { header: 'Started', kind: 'time', value: (job) => job.createdAt },
  {
    header: 'Status',
    value: (job) => job.status,
    render: ({ status }) => <Badge color={STATUSES[status].color}>{STATUSES[status].label}</Badge>,
    width: 110,
  },
  { header: 'Progress or cause', value: remark, render: (job) => <Text lineClamp={2}>{remark(job)}</Text> },
];

const RETRY: Column<Job> = { header: '', render: (job) => job.status === 'failed' && <RetryButton job={job} /> };

export default function JobsPage(): ReactNode {
  const [filter, setFilter] = useSearchParam('status');
  const status = isStatus(filter) ? filter : undefined;
  const columns = useCan('operate') ? [...COLUMNS, RETRY] : COLUMNS;
  const queries = useQueryClient();
  useInterval(() => void (document.hasFocus() && queries.invalidateQueries({ queryKey: ['table'] })), REFRESH_MS, {
    autoInvoke: true,
  });

  const chooser = <SegmentedControl aria-label="Status" data={FILTERS} value={status ?? ''} onChange={setFilter} />;
  return (
    <Page title="Jobs" subtitle="Imports, closes and other long work of the last 90 days.">
      <Section title="Newest first" actions={chooser} flush>
        <PagedTable
          name="Jobs"
          columns={columns}
          rowKey={(job) => job.id}
          detail={(job) => <JobDetail job={job} />}
          filters={status}
          load={(page) => client.GET('/api/jobs', { params: { query: { ...page, status } } })}
          empty={status ? `No job is marked ${status}.` : 'No job has run yet.'}
        />
      </Section>
    </Page>
  );
}
