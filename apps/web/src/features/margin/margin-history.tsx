import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import { DataTable, LinkButton, Loaded, Section, shortMonth, useCan, type Column } from '../../ui';
import { Chart, type Series } from '../../ui/charts';

type MarginMonth = Schema<'MarginMonth'>;

const COLUMNS: Column<MarginMonth>[] = [
  { header: 'Month', kind: 'month', value: (row) => row.month },
  { header: 'Program', value: (row) => row.program },
  { header: 'Corn, bu', kind: 'figure', value: (row) => row.corn },
  { header: 'Alfalfa, ton', kind: 'figure', value: (row) => row.alfalfa },
  { header: 'Soybean meal, ton', kind: 'figure', value: (row) => row.soybeanMeal },
  { header: 'All milk', kind: 'figure', value: (row) => row.allMilk },
  { header: 'Feed cost', kind: 'figure', value: (row) => row.feedCost },
  { header: 'Margin', kind: 'figure', value: (row) => row.margin },
  { header: 'Pay period', kind: 'figure', value: (row) => row.payPeriodMargin },
  { header: 'Source', value: (row) => (row.imported ? 'Imported' : 'FSA') },
];

const SERIES: Series<MarginMonth>[] = [
  { label: 'Margin', value: (row) => row.margin },
  { label: 'All-milk price', value: (row) => row.allMilk },
  { label: 'Feed cost', value: (row) => row.feedCost },
];

export function MarginHistory(): ReactNode {
  const history = api.useQuery('get', '/api/margin/prices');
  const enter = useCan('operate') && <LinkButton to="/tables/margin_prices">Enter a month’s prices</LinkButton>;
  return (
    <Loaded query={history}>
      {(months) => (
        <Stack>
          <Section title="Milk price over feed cost" note="Dollars per hundredweight, for the whole country.">
            <Chart
              label="The margin by month"
              rows={months}
              x={(row) => shortMonth(row.month)}
              series={SERIES}
              prefix="$"
            />
          </Section>
          <Section title="By month" note="In dollars. 7 CFR 1430.110 and 1430.411." actions={enter} flush>
            <DataTable name="Margins" columns={COLUMNS} rows={months.toReversed()} pageSize={24} empty="No prices." />
          </Section>
        </Stack>
      )}
    </Loaded>
  );
}
