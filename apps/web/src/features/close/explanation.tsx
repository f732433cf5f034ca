import { Stack } from '@mantine/core';
import { formatMonth, type Line } from '@milkpool/figures';
import type { ReactNode } from 'react';
import type { Schema } from '../../api';
import { Facts, PageLink, Pounds, Sources } from '../../ui';
import { AllocationTable } from './allocation';
import { BasisFact } from './basis-fact';
import { monthAddress, reportAddress, type ClosedMonthKey } from './closed-month';
import { ReportShares } from './report-shares';

/** What is at hand to explain a line with. */
export interface Scope {
  /** Absent for a draft, whose inputs are not stored. */
  closed?: ClosedMonthKey;
  /** The report that holds the line. */
  report?: Schema<'ReportResult'>;
  /** A draft's reports. A closed month's are fetched. */
  reports?: Schema<'ReportResult'>[];
}

function ProducerMilk({ scope: { closed, report } }: { scope: Scope }): ReactNode {
  if (!report) return <Facts facts={{ Milk: 'The pickups listed below.' }} />;
  const { pounds, butterfatLb } = report.producerMilk;
  const milk = (
    <>
      <Pounds value={pounds} /> with <Pounds value={butterfatLb} /> of butterfat.{' '}
      {closed && (
        <PageLink {...reportAddress(closed, report.reportId, 'producers')}>See each producer’s part.</PageLink>
      )}
    </>
  );
  return <Facts facts={{ 'Producer milk': milk }} />;
}

function AllocationSteps({ report, steps }: { report: Schema<'ReportResult'>; steps: string[] }): ReactNode {
  const rows = report.allocation.filter(({ step }) => steps.includes(step));
  if (rows.length === 0) return null;
  // Producer milk is what all the rows above it leave, so it rests on all of their sources.
  const behind = steps.includes('producer') ? report.allocation : rows;
  const sources = behind.flatMap((row) => row.sources);
  return (
    <>
      <div className="panel">
        <AllocationTable rows={rows} />
      </div>
      {sources.length > 0 && <Facts facts={{ 'Reported in': <Sources sources={sources} /> }} />}
    </>
  );
}

function named(references: readonly string[], kind: string): string[] {
  return references.filter((each) => each.startsWith(`${kind}:`)).map((each) => each.slice(kind.length + 1));
}

/** The figures that a line names in `from`, each leading on to its own source. */
export function Explanation({ line, scope }: { line: Line; scope: Scope }): ReactNode {
  const { from = [] } = line;
  const { closed, report } = scope;
  const keys = named(from, 'reports');
  const stored = from.filter((each) => /^(prices$|plant:|setting:)/.test(each));
  return (
    <Stack gap={6}>
      {closed &&
        stored.map((reference) => <BasisFact key={reference} closed={closed} reference={reference} line={line} />)}
      {closed && from.includes('pool') && (
        <Facts
          facts={{
            Price: <PageLink {...monthAddress(closed, 'pool')}>As announced for {formatMonth(closed.month)}</PageLink>,
          }}
        />
      )}
      {(from.includes('deliveries') || from.includes('checks')) && <ProducerMilk scope={scope} />}
      {report && <AllocationSteps report={report} steps={named(from, 'allocation')} />}
      {keys.length > 0 && <ReportShares keys={keys} closed={closed} drafted={scope.reports} />}
    </Stack>
  );
}
