import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schema } from '../../api';
import { DataTable, Figure, Owed, PageLink, Section, type Column } from '../../ui';
import { reportAddress, type ClosedMonthKey } from './closed-month';
import { percentage } from './terms';

type Totals = Schema<'ReportTotals'>;

interface ReportTotalsProps {
  title?: string;
  totals: Totals[];
  /** Links each report to its page. */
  closed?: ClosedMonthKey;
  detail?: (report: Totals) => ReactNode;
}

export function ReportTotalsTable({
  title = 'Each report’s settlement',
  totals,
  closed,
  detail,
}: ReportTotalsProps): ReactNode {
  const class1Share = (report: Totals): string | null => percentage(report.classLb[1], report.producerLb);
  const columns: Column<Totals>[] = [
    { header: 'Report', value: (report) => report.reportId },
    {
      header: 'Name',
      value: (report) => report.name,
      render: ({ reportId, name, inPool }) => (
        <>
          {closed ? <PageLink {...reportAddress(closed, reportId)}>{name}</PageLink> : name}{' '}
          {!inPool && <Badge color="yellow">Left out</Badge>}
        </>
      ),
    },
    { header: 'Handler', value: (report) => report.handlerId },
    { header: 'Producer milk, lb', kind: 'figure', value: (report) => report.producerLb, total: true },
    {
      header: 'Class I',
      kind: 'figure',
      value: class1Share,
      render: (report) => <Figure value={class1Share(report)} suffix="%" />,
    },
    { header: 'Value of milk', kind: 'money', value: (report) => report.value, total: true },
    { header: 'To producers', kind: 'money', value: (report) => report.producerValue, total: true },
    {
      header: 'Net due the fund',
      kind: 'money',
      value: (report) => report.netDueFund,
      render: (report) => <Owed value={report.netDueFund} />,
      total: true,
    },
  ];
  return (
    <Section
      title={title}
      note="The value of the milk, less what producers are paid for it, is settled with the fund."
      flush
    >
      <DataTable
        name="Settlement by report"
        columns={columns}
        rows={totals}
        rowKey={(report) => report.reportId}
        detail={detail}
        empty="There is no report for this month."
      />
    </Section>
  );
}
