import { Badge } from '@mantine/core';
import { formatCount } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import { AddressTabs, Loaded, Money, Page, PageLink, Pounds, Stat, Stats, usePathParam } from '../../ui';
import { Allocation } from './allocation';
import { ChecksTable } from './checks-table';
import { paramsOf, useClosedMonth } from './closed-month';
import { crumbsOf } from './crumbs';
import { ReportValue } from './report-value';
import { REPORT_KINDS } from './terms';
import { Paragraph } from './paragraph';

function Headlines({ report }: { report: Schema<'ReportResult'> }): ReactNode {
  const draws = report.netDueFund.startsWith('-');
  return (
    <Stats>
      <Stat label="Producer milk" note={`From ${formatCount(report.producerCount, 'producer')}`}>
        <Pounds value={report.producerMilk.pounds} />
      </Stat>
      <Stat label="Value of milk" note={<Paragraph of=".60" />}>
        <Money value={report.value} />
      </Stat>
      <Stat label="Less what producers are paid" note={<Paragraph of=".71(b)" />}>
        <Money value={report.producerValue} />
      </Stat>
      <Stat
        label="Net due the fund"
        note={
          draws ? (
            <>
              The fund pays the handler, <Paragraph of=".72" />
            </>
          ) : (
            <>
              The handler pays the fund, <Paragraph of=".71" />
            </>
          )
        }
      >
        <Money value={report.netDueFund} />
      </Stat>
    </Stats>
  );
}

export default function ReportPage(): ReactNode {
  const closed = useClosedMonth();
  const reportId = usePathParam('reportId');
  const { path, query } = paramsOf(closed);
  const loading = api.useQuery('get', '/api/orders/{order}/months/{month}/reports/{reportId}', {
    params: { path: { ...path, reportId }, query },
  });
  const known = loading.data;
  const subtitle = known && (
    <>
      {REPORT_KINDS[known.kind]} {reportId}, reported by{' '}
      <PageLink to="/accounts/$handlerId" params={{ handlerId: known.handlerId }}>
        handler {known.handlerId}
      </PageLink>
    </>
  );
  return (
    <Page
      title={known?.name ?? `Report ${reportId}`}
      crumbs={crumbsOf(closed)}
      badge={known?.inPool === false && <Badge color="yellow">Left out of the pool computation</Badge>}
      subtitle={subtitle}
    >
      <Loaded query={loading}>
        {(report) => (
          <>
            <Headlines report={report} />
            <AddressTabs
              tabs={[
                { value: 'value', label: 'Value', content: <ReportValue report={report} closed={closed} /> },
                { value: 'allocation', label: 'Allocation', content: <Allocation report={report} /> },
                {
                  value: 'producers',
                  label: 'Producers',
                  content: <ChecksTable closed={closed} reportId={reportId} />,
                },
              ]}
            />
          </>
        )}
      </Loaded>
    </Page>
  );
}
