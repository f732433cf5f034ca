import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import { Grid, Loaded, PageLink, Section, SourceLink, type Column } from '../../ui';
import { RowActions } from './row-actions';
import { isUsed, valueColumn } from './row-columns';
import { WithTable, type Row, type Table } from './tables';

type Version = Schema<'RowVersion'>;

function state({ supersededBy }: Row): ReactNode {
  if (supersededBy === null) return <Badge color="green">In force</Badge>;
  return (
    <PageLink to="/submissions/$id" params={{ id: supersededBy }}>
      Superseded by {supersededBy}
    </PageLink>
  );
}

const FILING: Column<Version>[] = [
  { header: 'Received', kind: 'time', value: ({ receivedAt }) => receivedAt },
  { header: 'Filed in', render: ({ source }) => <SourceLink source={source} /> },
  { header: 'Sender', value: ({ sender, reason }) => [sender, reason].filter(Boolean).join(': ') },
];

function RowAndHistory({ table, row }: { table: Table; row: Schema<'SourceRow'> }): ReactNode {
  const { history, source } = row;
  const used = table.columns.filter((column) => isUsed(column, [row]));
  const changing = table.columns.filter(({ name }) => history.some(({ values }) => values[name] !== row.values[name]));
  const stateColumn = { header: 'State', render: state };
  return (
    <>
      <Section title={`Row ${source.row}, as it was read`} actions={<RowActions table={table} row={row} />} flush>
        <Grid<Row>
          name="The row"
          columns={[...used.map((column) => valueColumn(column, table)), stateColumn]}
          rows={[row]}
        />
      </Section>
      {history.length > 1 && (
        <Section
          title="History"
          note="This row and those filed about the same thing, with the values in which they differ."
          flush
        >
          <Grid<Version>
            name="History"
            columns={[...FILING, ...changing.map((column) => valueColumn(column, table)), stateColumn]}
            rows={history}
            rowStyle={(version) =>
              version.source.submissionId === source.submissionId && version.source.row === source.row
                ? 'marked'
                : undefined
            }
          />
        </Section>
      )}
    </>
  );
}

/** The row that a figure or a finding came from. */
export function SourceRow({ id, row }: { id: number; row: number }): ReactNode {
  const query = api.useQuery('get', '/api/submissions/{id}/rows/{row}', { params: { path: { id, row } } });
  return (
    <Loaded query={query}>
      {(found) => <WithTable name={found.table}>{(table) => <RowAndHistory table={table} row={found} />}</WithTable>}
    </Loaded>
  );
}
