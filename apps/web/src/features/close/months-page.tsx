import { Badge, SimpleGrid } from '@mantine/core';
import { formatMonth } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import {
  DataTable,
  Empty,
  Figure,
  LinkButton,
  Loaded,
  Page,
  PageLink,
  Section,
  shortMonth,
  useCan,
  useOrderStatus,
  type Column,
} from '../../ui';
import { Chart } from '../../ui/charts';
import { CLASSES, percentage } from './terms';

type Closed = Schema<'ClosedMonth'>;

const MONTHS_DRAWN = 36;

const class1Share = (row: Closed): string | null => percentage(row.classLb[1], row.producerLb);

function columnsOf(byComponents: boolean): Column<Closed>[] {
  const prices: Column<Closed>[] = byComponents
    ? [{ header: 'PPD', kind: 'money', value: (row) => row.ppd }]
    : [
        { header: 'Uniform skim', kind: 'money', value: (row) => row.uniformSkim },
        {
          header: 'Uniform butterfat',
          kind: 'figure',
          value: (row) => row.uniformButterfat,
          render: (row) => <Figure value={row.uniformButterfat} prefix="$" />,
        },
      ];
  return [
    {
      header: 'Month',
      kind: 'month',
      value: (row) => row.month,
      render: ({ month, revision }) => (
        <>
          <PageLink to="/months/$month" params={{ month }}>
            {formatMonth(month)}
          </PageLink>{' '}
          {revision > 1 && <Badge color="yellow">Revision {revision}</Badge>}
        </>
      ),
    },
    { header: 'Closed', kind: 'date', value: (row) => row.closedOn },
    ...prices,
    { header: 'Uniform price', kind: 'money', value: (row) => row.uniformPrice },
    { header: 'Producers', kind: 'figure', value: (row) => row.producerCount },
    { header: 'Producer milk, lb', kind: 'figure', value: (row) => row.producerLb },
    {
      header: 'Class I',
      kind: 'figure',
      value: class1Share,
      render: (row) => <Figure value={class1Share(row)} suffix="%" />,
    },
    { header: 'Value of milk', kind: 'money', value: (row) => row.handlerValue },
  ];
}

function Pictures({ months, byComponents }: { months: Closed[]; byComponents: boolean }): ReactNode {
  const axis = {
    rows: months.slice(0, MONTHS_DRAWN).toReversed(),
    x: (row: Closed) => shortMonth(row.month),
    height: 200,
  };
  const shares = CLASSES.map(({ use, name }) => ({
    label: name,
    value: (row: Closed) => percentage(row.classLb[use], row.producerLb),
    as: 'stack' as const,
  }));
  return (
    <SimpleGrid cols={{ base: 1, lg: byComponents ? 3 : 2 }}>
      {byComponents && (
        <Section title="Producer price differential" note="Per hundredweight, at the base zone">
          <Chart
            label="PPD by month"
            {...axis}
            prefix="$"
            series={[{ label: 'PPD', value: (row) => row.ppd, as: 'bar' }]}
          />
        </Section>
      )}
      <Section title="Uniform price" note="Per hundredweight, at 3.5% butterfat">
        <Chart
          label="Uniform price by month"
          {...axis}
          prefix="$"
          series={[{ label: 'Uniform price', value: (row) => row.uniformPrice }]}
        />
      </Section>
      <Section title="Utilization" note="Share of producer milk">
        <Chart label="Utilization by class and month" {...axis} suffix="%" top={100} series={shares} />
      </Section>
    </SimpleGrid>
  );
}

export default function MonthsPage(): ReactNode {
  const { order, pricing } = useOrderStatus();
  const byComponents = pricing === 'component';
  const query = api.useQuery('get', '/api/orders/{order}/months', {
    params: { path: { order }, query: { limit: 5000 } },
  });
  const toClose = useCan('operate') && <LinkButton to="/close">Go to the close</LinkButton>;
  return (
    <Page
      title="Closed months"
      subtitle="The pools as they were announced. A revision changes what handlers owe, never the price."
    >
      <Loaded query={query}>
        {({ items }) => (
          <>
            {items.length > 1 && <Pictures months={items} byComponents={byComponents} />}
            <Section flush>
              {items.length === 0 ? (
                <Empty action={toClose}>No month of this order is closed yet.</Empty>
              ) : (
                <DataTable
                  name={`Closed months of order ${order}`}
                  columns={columnsOf(byComponents)}
                  rows={items}
                  empty="None."
                />
              )}
            </Section>
          </>
        )}
      </Loaded>
    </Page>
  );
}
