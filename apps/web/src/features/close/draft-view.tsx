import { Badge, Group, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schema } from '../../api';
import { AddressTabs, DataTable, recently, Section, type Column } from '../../ui';
import { CreditsEarned, hasCredits } from '../credits/month-credits';
import { PlantPayment } from '../regulation/partially-regulated';
import { DraftChecks } from './draft-checks';
import { Obligations } from './obligations';
import { PoolComputation } from './pool-computation';
import { PoolHeadlines, PoolOverview } from './pool-overview';
import { Allocation } from './allocation';
import { ReportValue } from './report-value';
import { ReportTotalsTable } from './report-totals';

type Figures = Schema<'DraftFigures'>;

const DIFFERENCES: Column<Figures['differences'][number]>[] = [
  { header: 'Report', value: (row) => row.reportId },
  { header: 'Handler', value: (row) => row.handlerId },
  { header: 'As closed', kind: 'money', value: (row) => row.before },
  { header: 'As now filed', kind: 'money', value: (row) => row.after },
  { header: 'Difference', kind: 'money', value: (row) => row.change, signed: true, total: true },
];

function DraftReports({ figures: { totals, reports } }: { figures: Figures }): ReactNode {
  function inFull({ reportId }: Schema<'ReportTotals'>): ReactNode {
    const report = reports.find((each) => each.reportId === reportId);
    return (
      report && (
        <Stack>
          <Allocation report={report} />
          <ReportValue report={report} />
        </Stack>
      )
    );
  }
  return <ReportTotalsTable totals={totals} detail={inFull} />;
}

interface DraftViewProps {
  job: Schema<'DraftJob'>;
  figures: Figures;
  revises: boolean;
  overtaken: boolean;
}

export function DraftView({ job, figures, revises, overtaken }: DraftViewProps): ReactNode {
  const { pool, reports, obligations, differences, credits, partiallyRegulated, digest } = figures;
  const period = { order: credits.order, month: credits.month };
  const plants = partiallyRegulated.map((plant) => <PlantPayment key={plant.plantId} plant={plant} />);
  const overview = revises ? (
    <Section
      title="What the revision would bill"
      note="Net due the producer-settlement fund. Positive: the handler owes."
      flush
    >
      <DataTable name="Differences" columns={DIFFERENCES} rows={differences} empty="No report’s net would change." />
    </Section>
  ) : (
    <PoolOverview {...figures} />
  );
  return (
    <>
      <Group gap="xs" mt={4} mb={-6}>
        <Title order={2}>Draft</Title>
        <Badge color="gray">{revises ? 'At the announced prices' : 'Not announced'}</Badge>
        <Text c="dimmed">
          Run by {job.startedBy} {recently(job.createdAt)}.
        </Text>
        {overtaken && <Badge color="yellow">More has been filed since: run it again</Badge>}
      </Group>
      <PoolHeadlines {...figures} />
      <AddressTabs
        tabs={[
          { value: 'overview', label: revises ? 'Differences' : 'Overview', content: overview },
          { value: 'pool', label: 'Computation', content: <PoolComputation pool={pool} scope={{ reports }} /> },
          { value: 'reports', label: 'By report', content: <DraftReports figures={figures} /> },
          {
            value: 'producers',
            label: 'Producers',
            content: <DraftChecks key={job.id} period={period} digest={digest} />,
          },
          ...(hasCredits(credits)
            ? [{ value: 'credits', label: 'Credits', content: <CreditsEarned credits={credits} /> }]
            : []),
          ...(plants.length > 0 ? [{ value: 'plants', label: 'Partially regulated', content: plants }] : []),
          { value: 'obligations', label: 'Obligations', content: <Obligations obligations={obligations} /> },
        ]}
      />
    </>
  );
}
