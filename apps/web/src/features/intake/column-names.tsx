import type { ReactNode } from 'react';
import { api, client, dataOf, type Schema } from '../../api';
import { ConfirmButton, DataTable, Section, type Column } from '../../ui';

type ColumnName = Schema<'ColumnName'>;

function Forget({ handlerId, table, heading }: ColumnName): ReactNode {
  return (
    <ConfirmButton
      label="Forget"
      title={`Forget “${heading}”?`}
      done="The heading is forgotten."
      button={{ variant: 'subtle', size: 'compact-sm' }}
      onConfirm={() => dataOf(client.DELETE('/api/column-names', { params: { query: { handlerId, table, heading } } }))}
    >
      The next file with this heading can be matched afresh. What has been imported does not change.
    </ConfirmButton>
  );
}

const COLUMNS: Column<ColumnName>[] = [
  { header: 'Handler', value: (name) => name.handlerId },
  { header: 'Table', value: (name) => name.table },
  { header: 'Heading in the file', value: (name) => name.heading },
  { header: 'Read as', value: (name) => name.column ?? 'Passed over' },
  { header: '', width: 90, render: (name) => <Forget {...name} /> },
];

/** Nothing until a heading has been matched. */
export function ColumnNames(): ReactNode {
  const { data } = api.useQuery('get', '/api/column-names', { params: { query: { limit: 5000 } } });
  if (!data?.total) return null;
  return (
    <Section title="Remembered headings" note="Each handler’s files are read with its own." flush>
      <DataTable name="Remembered headings" columns={COLUMNS} rows={data.items} pageSize={10} empty="There are none." />
    </Section>
  );
}
