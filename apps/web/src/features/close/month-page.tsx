import { Alert, Badge } from '@mantine/core';
import { formatDate, formatMonth, isMonth, money, totalOf } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import {
  AddressTabs,
  DataTable,
  Findings,
  Lines,
  LinkButton,
  Loaded,
  Page,
  PageLink,
  Section,
  useCan,
  type Column,
} from '../../ui';
import { ChecksTable } from './checks-table';
import { monthAddress, paramsOf, useClosedMonth, type ClosedMonthKey } from './closed-month';
import { Obligations } from './obligations';
import { PoolComputation } from './pool-computation';
import { PoolHeadlines, PoolOverview } from './pool-overview';
import { ReportTotalsTable } from './report-totals';

interface ViewProps {
  view: Schema<'MonthView'>;
  closed: ClosedMonthKey;
}

function RevisionRecord({ view, closed }: ViewProps): ReactNode {
  const columns: Column<Schema<'MonthView'>['revisions'][number]>[] = [
    {
      header: 'Revision',
      value: (row) => row.revision,
      render: ({ revision }) => (
        <PageLink {...monthAddress({ ...closed, revision }, 'record')}>
          {revision === 1 ? '1, as announced' : revision}
        </PageLink>
      ),
    },
    { header: 'Recorded', kind: 'time', value: (row) => row.closedAt },
    { header: 'Closed by', value: (row) => row.closedBy },
    { header: 'Asked for by', value: (row) => row.requestedBy },
    { header: 'Reason', value: (row) => row.reason },
  ];
  return (
    <>
      <Section title="Revisions" flush>
        <DataTable name="Revisions" columns={columns} rows={view.revisions} ordered empty="None." />
      </Section>
      <Section title="Warnings at the close">
        <Findings findings={view.findings} empty="There were none." />
      </Section>
    </>
  );
}

function Settlement({ view: { obligations, fundProof } }: Pick<ViewProps, 'view'>): ReactNode {
  return (
    <>
      <Obligations obligations={obligations} />
      {fundProof.length > 0 && (
        <Section
          title="Proof that the fund balances"
          note="These account for all that reports owe the producer-settlement fund, less all that it owes them."
          flush
        >
          <Lines name="Fund proof" lines={fundProof} total={money(totalOf(fundProof))} totalLabel="Net due the fund" />
        </Section>
      )}
    </>
  );
}

function ClosedMonth({ view, closed }: ViewProps): ReactNode {
  const latest = view.revisions.length;
  const own = !useCan('review');
  return (
    <>
      {view.revision < latest && (
        <Alert color="yellow" p="sm">
          This is revision {view.revision}.{' '}
          <PageLink {...monthAddress({ ...closed, revision: undefined })}>Revision {latest}</PageLink> has replaced it.
        </Alert>
      )}
      <PoolHeadlines {...view} />
      <AddressTabs
        tabs={[
          {
            value: 'overview',
            label: 'Overview',
            content: (
              <>
                <PoolOverview {...view} />
                <ReportTotalsTable title={own ? 'Your reports' : undefined} totals={view.reports} closed={closed} />
              </>
            ),
          },
          { value: 'pool', label: 'Computation', content: <PoolComputation pool={view.pool} scope={{ closed }} /> },
          { value: 'producers', label: 'Producers', content: <ChecksTable closed={closed} /> },
          { value: 'obligations', label: 'Obligations', content: <Settlement view={view} /> },
          { value: 'record', label: 'Revisions and warnings', content: <RevisionRecord view={view} closed={closed} /> },
        ]}
      />
    </>
  );
}

export default function MonthPage(): ReactNode {
  const closed = useClosedMonth();
  const { month, revision } = closed;
  const query = api.useQuery('get', '/api/orders/{order}/months/{month}', { params: paramsOf(closed) });
  const view = query.data;
  const mayOperate = useCan('operate');
  return (
    <Page
      title={isMonth(month) ? formatMonth(month) : month}
      crumbs={[{ label: 'Closed months', to: '/months' }]}
      badge={
        view && (
          <Badge color={view.revision > 1 ? 'yellow' : 'green'}>
            {view.revision > 1 ? `Revision ${view.revision}` : 'Announced'}
          </Badge>
        )
      }
      subtitle={
        view && `${view.revision > 1 ? 'Revised' : 'Closed'} on ${formatDate(view.closedOn)} by ${view.closedBy}.`
      }
      actions={
        view && (
          <>
            <LinkButton to="/documents" search={{ month, revision }}>
              Documents
            </LinkButton>
            {view.revisions.length > 1 && (
              <LinkButton to="/months/$month/compare" params={{ month }}>
                Compare revisions
              </LinkButton>
            )}
            {mayOperate && (
              <LinkButton to="/close" search={{ month }}>
                Revise
              </LinkButton>
            )}
          </>
        )
      }
    >
      <Loaded query={query}>{(loaded) => <ClosedMonth view={loaded} closed={closed} />}</Loaded>
    </Page>
  );
}
