import type { Line } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import { DataTable, Loaded, PageLink, useCan, type Column } from '../../ui';
import { paramsOf, reportAddress, type ClosedMonthKey } from './closed-month';

type Report = Schema<'ReportResult'>;
type Share = Pick<Line, 'label' | 'quantity' | 'rate' | 'amount'> & { report: Report };

const PRODUCER_VALUE = 'producerValue.';

function linesOf(report: Report, key: string): Omit<Share, 'report'>[] {
  if (key === 'value') return [{ label: 'Value of milk', amount: report.value }];
  if (key === 'location') return report.locationLines;
  const [lines, prefix] = key.startsWith(PRODUCER_VALUE)
    ? [report.producerValueLines, key.slice(PRODUCER_VALUE.length)]
    : [report.valueLines, key];
  return lines.filter((line) => line.key === prefix || line.key.startsWith(`${prefix}.`));
}

interface SharesProps {
  keys: string[];
  closed?: ClosedMonthKey;
}

function SharesTable({ keys, closed, reports }: SharesProps & { reports: Report[] }): ReactNode {
  const seesAll = useCan('review');
  const shares = reports
    .filter(({ inPool }) => inPool)
    .flatMap((report) => keys.flatMap((key) => linesOf(report, key)).map((line) => ({ ...line, report })));
  const columns: Column<Share>[] = [
    {
      header: seesAll ? 'Report' : 'Your report',
      value: ({ report }) => `${report.reportId} ${report.name}`,
      render:
        closed &&
        (({ report }) => (
          <PageLink {...reportAddress(closed, report.reportId)}>
            {report.reportId} {report.name}
          </PageLink>
        )),
    },
    { header: 'Line', value: (share) => share.label },
    { header: 'Quantity', kind: 'figure', value: (share) => share.quantity },
    { header: 'Rate', kind: 'figure', value: (share) => share.rate },
    { header: 'Amount', kind: 'money', value: (share) => share.amount, total: true },
  ];
  const empty = seesAll ? 'No report has such a line.' : 'None of your reports has such a line.';
  return (
    <div className="panel">
      <DataTable name="Lines by report" columns={columns} rows={shares} pageSize={15} empty={empty} />
    </div>
  );
}

function AnnouncedShares({ keys, closed }: Required<SharesProps>): ReactNode {
  // The pool stays as announced, so its lines add up from the reports of revision 1.
  const announced = { ...closed, revision: 1 };
  const query = api.useQuery('get', '/api/orders/{order}/months/{month}/reports', { params: paramsOf(announced) });
  return <Loaded query={query}>{(reports) => <SharesTable keys={keys} closed={announced} reports={reports} />}</Loaded>;
}

/** What each report adds to a line of the pool. */
export function ReportShares({ keys, closed, drafted = [] }: SharesProps & { drafted?: Report[] }): ReactNode {
  return closed ? <AnnouncedShares keys={keys} closed={closed} /> : <SharesTable keys={keys} reports={drafted} />;
}
