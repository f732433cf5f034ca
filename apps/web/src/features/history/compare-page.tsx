import { Group, NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import { DataTable, Facts, Loaded, Page, PageLink, Section, shortTime, useSearchParam, type Column } from '../../ui';
import { checkAddress, paramsOf, reportAddress, useClosedMonth, type ClosedMonthKey } from '../close/closed-month';
import { crumbsOf } from '../close/crumbs';

type Comparison = Schema<'RevisionComparison'>;
type Changed = Pick<Schema<'LineChange'>, 'before' | 'after' | 'change'>;

function Changes({ comparison, closed }: { comparison: Comparison; closed: ClosedMonthKey }): ReactNode {
  const { from, to, reasons, obligations, lines, producers } = comparison;
  const later = { ...closed, revision: to };
  const amounts: Column<Changed>[] = [
    { header: `Revision ${from}`, kind: 'money', value: ({ before }) => before },
    { header: `Revision ${to}${from === to ? ' again' : ''}`, kind: 'money', value: ({ after }) => after },
    { header: 'Change', kind: 'money', signed: true, value: ({ change }) => change },
  ];
  const ofObligations: Column<Schema<'ObligationChange'>>[] = [
    { header: 'Handler', value: ({ handlerId }) => handlerId },
    { header: 'Fund', value: ({ fund }) => fund },
    ...amounts,
  ];
  const ofLines: Column<Schema<'LineChange'>>[] = [
    {
      header: 'Report',
      value: ({ reportId }) => reportId,
      render: ({ reportId }) => <PageLink {...reportAddress(later, reportId)}>{reportId}</PageLink>,
    },
    { header: 'Part', value: ({ part }) => part },
    { header: 'Line', value: ({ label }) => label },
    { header: 'Paragraph', value: ({ cite }) => cite },
    ...amounts,
  ];
  const ofProducers: Column<Schema<'ProducerChange'>>[] = [
    {
      header: 'Producer',
      value: ({ producerId }) => producerId,
      render: ({ reportId, producerId }) => (
        <PageLink {...checkAddress(later, reportId, producerId)}>{producerId}</PageLink>
      ),
    },
    { header: 'Name', value: ({ producerName }) => producerName },
    { header: 'Report', value: ({ reportId }) => reportId },
    ...amounts,
  ];
  const why = reasons.map(
    ({ revision, closedAt, closedBy, reason }) =>
      [`Revision ${revision}`, [`${shortTime(closedAt)}, by ${closedBy}`, reason].filter(Boolean).join(': ')] as const,
  );
  return (
    <>
      {why.length > 0 && (
        <Section title="Who and why">
          <Facts facts={Object.fromEntries(why)} />
        </Section>
      )}
      <Section title="Obligations" note="Positive: the handler owes." flush>
        <DataTable
          name="Changed obligations"
          columns={ofObligations}
          rows={obligations}
          empty="No obligation changed."
        />
      </Section>
      <Section title="Lines" flush>
        <DataTable name="Changed lines" columns={ofLines} rows={lines} ordered empty="No line changed." />
      </Section>
      <Section title="Producers" note="The month's minimum after deductions, before any partial payment." flush>
        <DataTable
          name="Changed minimums"
          columns={ofProducers}
          rows={producers}
          empty="No producer's minimum changed."
        />
      </Section>
    </>
  );
}

function Compared({ closed, latest }: { closed: ClosedMonthKey; latest: number }): ReactNode {
  const [to = String(latest), setTo] = useSearchParam('to');
  const [from = String(Math.max(Number(to) - 1, 1)), setFrom] = useSearchParam('from');
  const revisions = Array.from({ length: latest }, (_, index) => ({
    value: String(index + 1),
    label: `Revision ${index + 1}`,
  }));
  const comparison = api.useQuery('get', '/api/orders/{order}/months/{month}/comparison', {
    params: { path: paramsOf(closed).path, query: { from: Number(from), to: Number(to) } },
  });
  return (
    <>
      <Group gap="sm">
        <NativeSelect label="From" data={revisions} value={from} onChange={({ target }) => setFrom(target.value)} />
        <NativeSelect label="To" data={revisions} value={to} onChange={({ target }) => setTo(target.value)} />
      </Group>
      <Loaded query={comparison}>{(loaded) => <Changes comparison={loaded} closed={closed} />}</Loaded>
    </>
  );
}

export default function ComparePage(): ReactNode {
  const closed = { ...useClosedMonth(), revision: undefined };
  const month = api.useQuery('get', '/api/orders/{order}/months/{month}', { params: paramsOf(closed) });
  return (
    <Page title="Compare revisions" subtitle="Only what changed is listed." crumbs={crumbsOf(closed)}>
      <Loaded query={month}>{({ revision }) => <Compared closed={closed} latest={revision} />}</Loaded>
    </Page>
  );
}
