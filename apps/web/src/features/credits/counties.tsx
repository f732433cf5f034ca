import { groupBy } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import { DataTable, Loaded, Section, type Column } from '../../ui';
import { FiledTable } from './filed-table';
import type { Period } from './period';

const TITLES = {
  delivery: 'Farms in these counties earn delivery credits',
  transportation: 'Farms in these counties earn no transportation credits',
};

const COLUMNS: Column<Schema<'CreditCounty'>>[] = [
  { header: 'FIPS', value: ({ countyFips }) => countyFips },
  { header: 'County', value: ({ county }) => county },
  { header: 'Listed by', value: ({ added }) => (added ? 'Staff' : 'The order') },
];

export function Counties({ order, month }: Period): ReactNode {
  const counties = api.useQuery('get', '/api/orders/{order}/months/{month}/credits/counties', {
    params: { path: { order, month } },
  });
  return (
    <>
      <Loaded query={counties}>
        {(all) =>
          [...groupBy(all, ({ kind }) => kind)].map(([kind, rows]) => (
            <Section flush key={kind} title={TITLES[kind]}>
              <DataTable
                name={`Counties for ${kind} credits`}
                columns={COLUMNS}
                rows={rows}
                pageSize={15}
                empty="There are none."
              />
            </Section>
          ))
        }
      </Loaded>
      <FiledTable
        table="credit_counties"
        order={order}
        title="Additions and corrections"
        note="A change to a marketing area also reaches the neighboring order's credits."
        empty="The lists stand as they were shipped."
      />
    </>
  );
}
