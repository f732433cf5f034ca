import { Box, Stack } from '@mantine/core';
import { formatCount, type Exact } from '@milkpool/figures';
import type { ReactNode } from 'react';
import type { Schema } from '../../api';
import { Figure, Grid, Money, Pounds, Price, Section, Stat, Stats, type Column } from '../../ui';
import { SERIES_COLORS } from '../../ui/swatch';
import { PriceSteps } from './price-steps';
import { blended, change, CLASSES, percentage } from './terms';
import { Paragraph } from './paragraph';

type Pool = Schema<'Pool'>;
type Comparison = Pick<Schema<'MonthView'>, 'pool' | 'lastMonth' | 'steps' | 'changes'>;

function PriceStat({
  label,
  now,
  before,
  unit = 'cwt',
}: {
  label: string;
  now: Exact | null;
  before?: Exact | null;
  unit?: string;
}): ReactNode {
  const moved = change(before, now);
  const note = moved ? (
    <>
      <Price value={moved} signed /> from <Price value={before} /> last month
    </>
  ) : (
    `Per ${unit}, at the base zone`
  );
  return (
    <Stat label={label} note={note}>
      <Price value={now} />
    </Stat>
  );
}

export function PoolHeadlines({ pool, lastMonth }: Pick<Comparison, 'pool' | 'lastMonth'>): ReactNode {
  return (
    <Stats>
      <PriceStat label={blended(pool).name} now={blended(pool).price} before={lastMonth && blended(lastMonth).price} />
      {pool.uniformButterfat && (
        <PriceStat
          label="Uniform butterfat price"
          now={pool.uniformButterfat}
          before={lastMonth?.uniformButterfat}
          unit="lb"
        />
      )}
      <PriceStat
        label={pool.ppd === null ? 'Uniform price' : 'Statistical uniform price'}
        now={pool.uniformPrice}
        before={lastMonth?.uniformPrice}
      />
      <Stat label="Producer milk" note={`From ${formatCount(pool.producerCount, 'producer')}`}>
        <Pounds value={pool.producerMilk.pounds} />
      </Stat>
      <Stat
        label="Value of milk"
        note={
          <>
            At class prices, <Paragraph of=".60" />
          </>
        }
      >
        <Money value={pool.handlerValue} />
      </Stat>
    </Stats>
  );
}

type MilkClass = (typeof CLASSES)[number];

function Utilization({ pool, lastMonth }: Pick<Comparison, 'pool' | 'lastMonth'>): ReactNode {
  const shareOf = ({ classes, producerMilk }: Pool, { use }: MilkClass): Exact | null =>
    percentage(classes[use].pounds, producerMilk.pounds);
  const share = (header: string, of: Pool): Column<MilkClass> => ({
    header,
    kind: 'figure',
    render: (each) => <Figure value={shareOf(of, each)} suffix="%" />,
  });
  const bar = (each: MilkClass): ReactNode => (
    <div className="bar-track" aria-hidden>
      <Box className="bar" w={`${shareOf(pool, each) ?? 0}%`} bg={SERIES_COLORS[each.use - 1]} />
    </div>
  );
  const columns: Column<MilkClass>[] = [
    { header: 'Class', render: (each) => <span className="figure">{each.name}</span> },
    { header: 'Use', width: '22%', render: bar },
    { header: 'Pounds', kind: 'figure', value: ({ use }) => pool.classes[use].pounds },
    share('Share', pool),
    ...(lastMonth ? [share('Last month', lastMonth)] : []),
  ];
  return <Grid name="Utilization" columns={columns} rows={CLASSES} />;
}

function Tests({ pool, lastMonth }: Pick<Comparison, 'pool' | 'lastMonth'>): ReactNode {
  const all = [
    { name: 'Skim milk', key: 'skimLb' },
    { name: 'Butterfat', key: 'butterfatLb' },
    { name: 'Protein', key: 'proteinLb' },
    { name: 'Other solids', key: 'otherSolidsLb' },
  ] as const;
  type Component = (typeof all)[number];
  const test = (header: string, { producerMilk }: Pool): Column<Component> => ({
    header,
    kind: 'figure',
    render: ({ key }) => <Figure value={percentage(producerMilk[key], producerMilk.pounds, 2)} suffix="%" />,
  });
  const columns: Column<Component>[] = [
    { header: 'Component', value: ({ name }) => name },
    { header: 'Pounds', kind: 'figure', value: ({ key }) => pool.producerMilk[key] },
    test('Test', pool),
    ...(lastMonth ? [test('Last month', lastMonth)] : []),
  ];
  return <Grid name="Average tests" columns={columns} rows={pool.ppd === null ? all.slice(0, 2) : all.slice(1)} />;
}

/** How the price came about and how the milk was used, beside last month. */
export function PoolOverview(comparison: Comparison): ReactNode {
  const { pool, steps, changes } = comparison;
  const { name, short } = blended(pool);
  return (
    <div className="side-by-side">
      <Section
        title={changes.length > 0 ? `What made the ${short}, and what moved it` : `What made the ${short}`}
        note="Dollars per hundredweight that each part of the pool adds or takes away."
        flush
      >
        <PriceSteps
          priceName={name}
          steps={steps}
          changes={changes}
          headers={{ now: 'This month', before: 'Last month' }}
        />
      </Section>
      <Section title="Producer milk" note="By class, and its average tests." flush>
        <Stack gap="md">
          <Utilization {...comparison} />
          <Tests {...comparison} />
        </Stack>
      </Section>
    </div>
  );
}
