import { Badge } from '@mantine/core';
import { formatCount, type Month } from '@milkpool/figures';
import type { ReactNode } from 'react';
import type { Schema } from '../../api';
import { DataTable, Findings, PageLink, type Column } from '../../ui';
import { REPORT_KINDS } from './terms';

type Report = Schema<'ExpectedReport'>;

function stateOf({ lines, blocking, warnings }: Report): { text: string; color: string } {
  if (lines === 0) return { text: 'Not in', color: blocking > 0 ? 'red' : 'gray' };
  if (blocking > 0) return { text: formatCount(blocking, 'error'), color: 'red' };
  return warnings > 0
    ? { text: `In, ${formatCount(warnings, 'warning')}`, color: 'yellow' }
    : { text: 'In', color: 'green' };
}

const columnsOf = (month: Month): Column<Report>[] => [
  { header: 'Report', value: (report) => report.reportId },
  { header: 'Name', value: (report) => report.name },
  { header: 'Kind', value: (report) => REPORT_KINDS[report.kind] },
  { header: 'Handler', value: (report) => report.handlerId },
  {
    header: 'State',
    value: (report) => stateOf(report).text,
    render: (report) => (
      <Badge color={stateOf(report).color} miw="max-content">
        {stateOf(report).text}
      </Badge>
    ),
  },
  {
    header: 'Lines',
    kind: 'figure',
    value: (report) => report.lines,
    render: ({ lines, reportId }) =>
      lines > 0 && (
        <PageLink to="/tables/reports" search={{ month, search: reportId }}>
          {formatCount(lines, 'line')}
        </PageLink>
      ),
  },
  { header: 'Producers', kind: 'figure', value: (report) => report.producers },
  { header: 'Producer milk, lb', kind: 'figure', value: (report) => report.producerLb, total: true },
];

/** Which reports are in. Those that need attention come first. */
export function ExpectedReports({ status, empty }: { status: Schema<'MonthStatus'>; empty: ReactNode }): ReactNode {
  const urgency = ({ lines, blocking }: Report): number => Number(lines === 0) * 2 + Number(blocking > 0);
  function findingsOf({ reportId }: Report): ReactNode {
    const findings = status.findings.filter((finding) => finding.reportId === reportId);
    return findings.length > 0 ? <Findings findings={findings} /> : null;
  }
  return (
    <DataTable
      name={`Reports for ${status.month}`}
      columns={columnsOf(status.month)}
      rows={status.reports.toSorted((a, b) => urgency(b) - urgency(a))}
      rowKey={(report) => report.reportId}
      detail={findingsOf}
      empty={empty}
    />
  );
}
