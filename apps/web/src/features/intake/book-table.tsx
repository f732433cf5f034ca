import { Group, Switch } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { client } from '../../api';
import { PagedTable, PageLink, SearchBox, type Column, type OrderNumber } from '../../ui';
import { RowActions } from './row-actions';
import { isUsed, valueColumn } from './row-columns';
import { WithTable, type Row, type Table } from './tables';

export interface BookTableFilter {
  order?: OrderNumber;
  month?: string;
  handlerId?: string;
  reportId?: string;
  plantId?: string;
  producerId?: string;
}

interface BookTableProps {
  /** The table's name: `deductions`. */
  table: string;
  filter?: BookTableFilter;
  empty?: ReactNode;
  /** Beside the search box. */
  tools?: ReactNode;
  /** Keeps the search elsewhere, such as in the address. */
  search?: [string, (text: string) => void];
}

const SOURCE: Column<Row> = {
  header: 'Filed in',
  value: ({ source }) => `${source.file}, row ${source.row}`,
  render: ({ source }) => (
    <span style={{ whiteSpace: 'nowrap' }} title={`${source.file}, row ${source.row}`}>
      <PageLink to="/submissions/$id" params={{ id: source.submissionId }} search={{ row: source.row }}>
        No. {source.submissionId}, row {source.row}
      </PageLink>
    </span>
  ),
};

function Rows({
  table,
  filter = {},
  empty,
  tools,
  search,
}: Omit<BookTableProps, 'table'> & { table: Table }): ReactNode {
  const ownSearch = useState('');
  const [text, setText] = search ?? ownSearch;
  const [wanted] = useDebouncedValue(text.trim(), 250);
  const [showAll, setShowAll] = useState(false);
  const path = { table: table.name };
  const query = { ...filter, search: wanted || undefined };

  const isGiven = (name: string): boolean =>
    (name === 'order' && filter.order !== undefined) || (name === 'month' && filter.month !== undefined);
  const columns = table.columns.map((column): Column<Row> => ({
    ...valueColumn(column, table),
    shown: (rows) => showAll || (!isGiven(column.name) && isUsed(column, rows)),
  }));
  columns.push(SOURCE);
  if (table.mayFile) columns.push({ header: '', render: (row) => <RowActions table={table} row={row} compact /> });

  return (
    <>
      <Group px="md" py="xs" gap="sm">
        <SearchBox label={`Search ${table.name.replaceAll('_', ' ')}`} value={text} onChange={setText} />
        {tools}
        <Switch
          ml="auto"
          label="All columns"
          checked={showAll}
          onChange={(event) => setShowAll(event.currentTarget.checked)}
        />
      </Group>
      <PagedTable
        name={table.name}
        columns={columns}
        rowKey={({ source }) => `${source.submissionId} ${source.row}`}
        filters={query}
        load={(page, sorting) =>
          client.GET('/api/tables/{table}/rows', { params: { path, query: { ...query, ...page, ...sorting } } })
        }
        empty={wanted ? 'No row matches the search.' : (empty ?? 'Nothing has been filed here.')}
      />
    </>
  );
}

/** Any registered table's current rows, with search, export, history and correction. Put it in a flush Section. */
export function BookTable({ table: name, ...props }: BookTableProps): ReactNode {
  return <WithTable name={name}>{(table) => <Rows table={table} {...props} />}</WithTable>;
}
