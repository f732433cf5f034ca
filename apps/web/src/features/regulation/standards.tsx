import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import { Cite, Grid, Loaded, Section, useCan, type Column } from '../../ui';
import { FiledTable } from '../credits/filed-table';
import type { Period } from '../credits/period';

const COLUMNS: Column<Schema<'StandardInForce'>>[] = [
  { header: 'Standard', value: ({ title }) => title },
  { header: 'Name', value: ({ standard }) => standard },
  { header: 'Paragraph', render: ({ cite }) => <Cite>{cite}</Cite> },
  { header: 'In the order', value: ({ ordered }) => ordered },
  { header: 'In force', value: ({ value }) => value ?? 'Waived' },
  { header: 'Why it differs', value: ({ reason }) => reason, shown: (rows) => rows.some(({ reason }) => reason) },
];

export function Standards(period: Period): ReactNode {
  const month = api.useQuery('get', '/api/orders/{order}/months/{month}/qualification', { params: { path: period } });
  const isOffice = useCan('review');
  return (
    <>
      <Section flush title="This month's standards">
        <Loaded query={month}>
          {({ standards }) => <Grid name="Pooling standards" columns={COLUMNS} rows={standards} />}
        </Loaded>
      </Section>
      {isOffice && (
        <>
          <FiledTable
            table="pooling_overrides"
            order={period.order}
            title="Changes and waivers"
            note="Each holds for a run of months, for every handler or for one."
            empty="No standard has been changed."
          />
          <FiledTable
            table="pooling_units"
            order={period.order}
            title="Units and systems"
            note="Plants with the same unit are tested together."
            empty="Every plant is tested by itself."
          />
        </>
      )}
    </>
  );
}
