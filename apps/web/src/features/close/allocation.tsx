import { dec } from '@milkpool/figures';
import type { ReactNode } from 'react';
import type { Schema } from '../../api';
import { Cite, DataTable, Facts, Figure, Grid, Section, Sources, type Column } from '../../ui';
import { CLASSES } from './terms';

type Row = Schema<'AllocationRow'>;
type Movement = Schema<'Movement'>;
type Classified = Pick<Row, 'classes' | 'sources'>;

const PARTS = { skimLb: 'skim', butterfatLb: 'butterfat' } as const;

/** A pair of columns for each class. Zeros are left faint, since most cells are. */
const POUNDS: Column<Classified>[] = CLASSES.flatMap(({ use, name }) =>
  (['skimLb', 'butterfatLb'] as const).map((part) => ({
    header: `${name} ${PARTS[part]}`,
    kind: 'figure' as const,
    width: 84,
    value: (row: Classified) => row.classes[use][part],
    render: (row: Classified) => (
      <Figure value={dec(row.classes[use][part]).isZero() ? null : row.classes[use][part]} />
    ),
  })),
);

const NOT_SUBTRACTED = ['reported', 'shrinkage', 'gross', 'producer'];

const STEP_COLUMNS: Column<Row>[] = [
  {
    header: 'Step',
    value: ({ step, label }) =>
      NOT_SUBTRACTED.includes(step) ? label : `Less ${label.replace(/^[A-Z](?!lass)/, (first) => first.toLowerCase())}`,
  },
  { header: 'Paragraph', value: (row) => row.cite, render: (row) => <Cite>{row.cite}</Cite> },
  ...POUNDS,
];

const MOVEMENT_COLUMNS: Column<Movement>[] = [
  {
    header: 'Movement',
    value: ({ item, direction, plantId, form }) =>
      `${{ receipt: 'Receipt', transfer: 'Transfer', diversion: 'Diversion' }[item]} ${direction === 'in' ? 'from' : 'to'} ${plantId}, ${form}`,
  },
  { header: 'Paragraph', value: (row) => row.cite, render: (row) => <Cite>{row.cite}</Cite> },
  ...POUNDS,
];

function sourcesOf({ sources }: Classified): ReactNode {
  return sources.length > 0 ? <Facts facts={{ 'Reported in': <Sources sources={sources} /> }} /> : null;
}

export function AllocationTable({ rows }: { rows: Row[] }): ReactNode {
  return <Grid name="Steps of the allocation" columns={STEP_COLUMNS} rows={rows} />;
}

export function Allocation({
  report: { reportId, allocation, movements },
}: {
  report: Schema<'ReportResult'>;
}): ReactNode {
  return (
    <>
      <Section
        title="Allocation"
        note="Pounds. Other receipts come off what was used, step by step; what is left is producer milk."
        flush
      >
        <DataTable
          name={`Allocation of ${reportId}`}
          columns={STEP_COLUMNS}
          rows={allocation}
          ordered
          detail={sourcesOf}
          rowStyle={({ step }) => (step === 'gross' || step === 'producer' ? 'strong' : undefined)}
          empty="Nothing was allocated."
        />
      </Section>
      {movements.length > 0 && (
        <Section title="Milk moved between plants" note="Pounds, in the classes that it took." flush>
          <DataTable
            name={`Movements of ${reportId}`}
            columns={MOVEMENT_COLUMNS}
            rows={movements}
            detail={sourcesOf}
            empty="None."
          />
        </Section>
      )}
    </>
  );
}
