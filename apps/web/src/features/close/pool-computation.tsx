import { SimpleGrid } from '@mantine/core';
import type { Line } from '@milkpool/figures';
import type { ReactNode } from 'react';
import type { Schema } from '../../api';
import { DataTable, Figure, Grid, Lines, Money, Price, Section, type Column } from '../../ui';
import { Explanation, type Scope } from './explanation';
import { blended } from './terms';
import { Paragraph } from './paragraph';

type Pool = Schema<'Pool'>;
type Zone = Schema<'Zone'>;

function Division({ pool }: { pool: Pool }): ReactNode {
  const rows: [string, ReactNode][] = [
    ['Value to be divided', <Money value={pool.totalValue} />],
    [pool.ppd === null ? 'Hundredweight of skim milk' : 'Hundredweight of milk', <Figure value={pool.dividedByCwt} />],
    ['Value per hundredweight', <Price value={pool.quotient} />],
    [`${blended(pool).name}, 4 to 5 cents less`, <Price value={blended(pool).price} />],
    ['Left in the fund as its reserve', <Money value={pool.reserve} />],
  ];
  const columns: Column<(typeof rows)[number]>[] = [
    { header: 'Step', value: ([label]) => label },
    { header: 'Result', kind: 'figure', render: ([, figure]) => figure },
  ];
  return (
    <Grid
      name="The division"
      columns={columns}
      rows={rows}
      rowStyle={(row) => (row === rows[3] ? 'strong' : undefined)}
    />
  );
}

function Zones({ pool }: { pool: Pool }): ReactNode {
  const ppd: Column<Zone> = { header: 'PPD', kind: 'money', value: (zone) => zone.ppd };
  const columns: Column<Zone>[] = [
    { header: 'Differential', kind: 'money', value: (zone) => zone.differential },
    { header: 'From base zone', kind: 'money', value: (zone) => zone.adjustment, signed: true },
    { header: 'Class I price', kind: 'money', value: (zone) => zone.class1Price },
    ...(pool.ppd === null ? [] : [ppd]),
    { header: 'Uniform price', kind: 'money', value: (zone) => zone.uniformPrice },
  ];
  return (
    <DataTable name="Prices by location" columns={columns} rows={pool.zones} ordered empty="No plant received milk." />
  );
}

export function PoolComputation({ pool, scope }: { pool: Pool; scope: Scope }): ReactNode {
  const explain = (line: Line): ReactNode => <Explanation line={line} scope={scope} />;
  return (
    <>
      <Section
        title="Value of milk"
        note="Every pooled report’s lines, summed by kind. Open a line to follow it."
        flush
      >
        <Lines name="Value of milk" lines={pool.valueLines} total={pool.handlerValue} explain={explain} />
      </Section>
      <Section title="The pool" flush>
        <Lines
          name="The pool"
          lines={pool.lines}
          total={pool.totalValue}
          totalLabel="Value to be divided"
          explain={explain}
        />
      </Section>
      <SimpleGrid cols={{ base: 1, lg: 2 }} style={{ alignItems: 'start' }}>
        <Section title="The price" note={<Paragraph of=".61" />} flush>
          <Division pool={pool} />
        </Section>
        <Section
          title="Prices by location"
          note={
            <>
              Per hundredweight, <Paragraph of=".75" />
            </>
          }
          flush
        >
          <Zones pool={pool} />
        </Section>
      </SimpleGrid>
    </>
  );
}
