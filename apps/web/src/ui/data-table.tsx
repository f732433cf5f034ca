import { Box } from '@mantine/core';
import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { columnTotal, searchRows, sortRows, type Sorting } from './columns';
import { Grid, type RowOptions } from './grid';
import { Empty } from './states';
import { ExportMenu, SearchBox, TableFoot } from './table-tools';

interface DataTableProps<Row> extends RowOptions<Row> {
  rows: readonly Row[];
  /** Shown when there are no rows. */
  empty: ReactNode;
  pageSize?: number;
  totalLabel?: string;
  /** For rows whose order is their meaning: no sorting and no search. */
  ordered?: boolean;
}

const SEARCHABLE_FROM = 20;

/** A list held whole, which it searches, sorts, pages, adds up and exports. */
export function DataTable<Row>({ rows, empty, pageSize = 50, ordered, ...options }: DataTableProps<Row>): ReactNode {
  const { name, columns } = options;
  const [search, setSearch] = useState('');
  const [sorting, setSorting] = useState<Sorting | null>(null);
  const [wantedOffset, setOffset] = useState(0);
  const wanted = useDeferredValue(search);

  const listed = useMemo(() => {
    const found = searchRows(rows, columns, wanted);
    const column = columns.find(({ header }) => header === sorting?.header);
    return column && sorting ? sortRows(found, column, sorting.direction) : found;
  }, [rows, columns, wanted, sorting]);
  const totals = useMemo(() => columns.map((column) => columnTotal(column, listed)), [columns, listed]);

  if (rows.length === 0) return <Empty>{empty}</Empty>;
  const offset = wantedOffset < listed.length ? wantedOffset : 0;

  function find(text: string): void {
    setSearch(text);
    setOffset(0);
  }

  function sort(next: Sorting): void {
    setSorting(next);
    setOffset(0);
  }

  return (
    <>
      {!ordered && (rows.length >= SEARCHABLE_FROM || search) && (
        <Box px="md" py="xs">
          <SearchBox label="Search these rows" value={search} onChange={find} />
        </Box>
      )}
      <Grid
        {...options}
        rows={listed.slice(offset, offset + pageSize)}
        offset={offset}
        totals={totals}
        sorting={sorting}
        sortable={(column) => !ordered && column.value !== undefined}
        onSort={sort}
      />
      {listed.length === 0 && <Empty>No row matches the search.</Empty>}
      <TableFoot offset={offset} pageSize={pageSize} total={listed.length} onOffset={setOffset}>
        <ExportMenu name={name} columns={columns} allRows={() => listed} />
      </TableFoot>
    </>
  );
}
