import { NativeSelect } from '@mantine/core';
import { addMonths, formatMonth, monthOf } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import {
  Empty,
  Findings,
  Loaded,
  MonthSelect,
  Page,
  PageLink,
  Section,
  useOrder,
  useOrderStatus,
  useSearchParam,
  useToday,
} from '../../ui';
import { ReportForm } from './report-form';
import { WithTable } from './tables';

const MOST_LINES = 5000;

function FiledReport({ month, reporter }: { month: string; reporter: Schema<'Reporter'> }): ReactNode {
  const order = useOrder();
  const query = { order, month, reportId: reporter.reportId, limit: MOST_LINES };
  const filed = api.useQuery(
    'get',
    '/api/tables/{table}/rows',
    { params: { path: { table: 'reports' }, query } },
    { gcTime: 0 },
  );
  const heading = { order: String(order), month, report_id: reporter.reportId };
  return (
    <Loaded query={filed}>
      {({ items, total }) =>
        total > items.length ? (
          <Empty>This report has too many lines for the form. Upload a corrected file.</Empty>
        ) : (
          <WithTable name="reports">
            {(table) => (
              <ReportForm
                key={JSON.stringify(heading)}
                table={table}
                reporter={reporter}
                heading={heading}
                filed={items}
              />
            )}
          </WithTable>
        )
      }
    </Loaded>
  );
}

/** What the checks before a close find in this report as it is on file, such as a transfer that the other plant gives differently. */
function ReportFindings({ month, reportId }: { month: string; reportId: string }): ReactNode {
  const params = { path: { order: useOrder(), month } };
  const { data } = api.useQuery('get', '/api/orders/{order}/months/{month}/status', { params });
  const findings = data?.findings.filter((finding) => finding.reportId === reportId) ?? [];
  return (
    findings.length > 0 && (
      <Section title="To look at before the close" note="Found in the report as it is on file.">
        <Findings findings={findings} />
      </Section>
    )
  );
}

export default function ReportFormPage(): ReactNode {
  const order = useOrder();
  const lastMonth = addMonths(monthOf(useToday()), -1);
  const openMonth = useOrderStatus().openMonth;
  const [month = openMonth ?? lastMonth, setMonth] = useSearchParam('month');
  const [reportId, setReportId] = useSearchParam('report');
  const reporters = api.useQuery('get', '/api/orders/{order}/months/{month}/reporters', {
    params: { path: { order, month } },
  });
  const all = reporters.data ?? [];
  const reporter = all.find((each) => each.reportId === reportId) ?? all[0];

  const subtitle = (
    <>
      Receipts and utilization, § .30. Producer milk comes from the deliveries, which you can{' '}
      <PageLink to="/upload">upload</PageLink> or{' '}
      <PageLink to="/tables/$table" params={{ table: 'deliveries' }} search={{ month }}>
        enter by row
      </PageLink>
      .
    </>
  );
  const choices = (
    <>
      <MonthSelect label="Month" value={month} onChange={setMonth} />
      {reporter && (
        <NativeSelect
          label="Report"
          data={all.map((each) => ({ value: each.reportId, label: `${each.reportId} ${each.name}` }))}
          value={reporter.reportId}
          onChange={(event) => setReportId(event.currentTarget.value)}
        />
      )}
    </>
  );
  return (
    <Page title="Report form" subtitle={subtitle} actions={choices}>
      <Loaded query={reporters}>
        {() =>
          reporter ? (
            <>
              <FiledReport month={month} reporter={reporter} />
              <ReportFindings month={month} reportId={reporter.reportId} />
            </>
          ) : (
            <Section>
              <Empty>
                The registry has no plant or cooperative for you to report for in order {order} in {formatMonth(month)}.
              </Empty>
            </Section>
          )
        }
      </Loaded>
    </Page>
  );
}
