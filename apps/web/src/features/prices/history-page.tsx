import { SegmentedControl } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import { DataTable, Loaded, Page, PageLink, Section, shortMonth, useSearchParam, type Column } from '../../ui';
import { Chart, type Series } from '../../ui/charts';

type Row = Schema<'PriceHistoryRow'>;

const CLASSES: Series<Row>[] = [
  { label: 'Base Class I', value: (row) => row.baseClass1 },
  { label: 'Class II', value: (row) => row.class2 },
  { label: 'Class III', value: (row) => row.class3 },
  { label: 'Class IV', value: (row) => row.class4 },
];

const COMPONENTS: Series<Row>[] = [
  { label: 'Butterfat', value: (row) => row.butterfat },
  { label: 'Protein', value: (row) => row.protein },
  { label: 'Other solids', value: (row) => row.otherSolids },
  { label: 'Nonfat solids', value: (row) => row.nonfatSolids },
];

const COLUMNS: Column<Row>[] = [
  {
    header: 'Month',
    kind: 'month',
    value: (row) => row.month,
    render: ({ month }) => (
      <PageLink to="/prices" search={{ month }}>
        {shortMonth(month)}
      </PageLink>
    ),
  },
  ...[...CLASSES, ...COMPONENTS].map(({ label, value }): Column<Row> => ({ header: label, kind: 'figure', value })),
];

const SPANS = [
  { value: '24', label: '2 years' },
  { value: '60', label: '5 years' },
  { value: 'all', label: 'All' },
];

function History({ rows }: { rows: Row[] }): ReactNode {
  const monthOf = (row: Row): string => shortMonth(row.month);
  return (
    <>
      <Section
        title="Class prices"
        note="Dollars per hundredweight at 3.5% butterfat. Class I is before any county's differential."
      >
        <Chart label="Class prices by month" rows={rows} x={monthOf} series={CLASSES} prefix="$" height={280} />
      </Section>
      <Section title="Component prices" note="Dollars per pound.">
        <Chart label="Component prices by month" rows={rows} x={monthOf} series={COMPONENTS} prefix="$" />
      </Section>
      <Section title="By month" flush>
        <DataTable
          name="Price history"
          columns={COLUMNS}
          rows={rows.toReversed()}
          pageSize={24}
          empty="No month has prices."
        />
      </Section>
    </>
  );
}

export default function HistoryPage(): ReactNode {
  const [chosen, setSpan] = useSearchParam('months');
  const span = SPANS.find(({ value }) => value === chosen)?.value ?? '60';
  const history = api.useQuery('get', '/api/prices');
  return (
    <Page
      title="Price history"
      actions={<SegmentedControl aria-label="Period" data={SPANS} value={span} onChange={setSpan} />}
    >
      <Loaded query={history}>{(rows) => <History rows={span === 'all' ? rows : rows.slice(-Number(span))} />}</Loaded>
    </Page>
  );
}
