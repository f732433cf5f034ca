import { formatFigure } from '@milkpool/figures';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { dataOf } from '../api';
import type { Sorting } from './columns';
import { Grid, type RowOptions } from './grid';
import { Empty, Loaded } from './states';
import { ExportMenu, TableFoot } from './table-tools';

export interface PageRequest {
  offset: number;
  limit: number;
}

interface PagedTableProps<Row> extends RowOptions<Row> {
  /** Everything that `load` depends on. When it changes, the table starts again from its first page. */
  filters: unknown;
  load: (
    page: PageRequest,
    sorting: { sort?: string; direction?: Sorting['direction'] },
  ) => Promise<{ data?: { items: Row[]; total: number }; error?: unknown }>;
  empty: ReactNode;
  pageSize?: number;
  /** The first row to show, counted from 0. */
  startAt?: number;
}

const LARGEST_PAGE = 5000;
const MOST_EXPORTED = 200_000;

/** A list that the server pages. Its export holds every page. */
export function PagedTable<Row>(props: PagedTableProps<Row>): ReactNode {
  const { filters, load, empty, pageSize = 50, startAt = 0, ...options } = props;
  const { name, columns } = options;
  const [sorting, setSorting] = useState<Sorting | null>(null);
  const sort = columns.find(({ header }) => header === sorting?.header)?.sort;
  const ordering = sort ? { sort, direction: sorting?.direction } : {};

  const listing = JSON.stringify([filters, ordering, startAt]);
  const [place, setPlace] = useState<{ listing: string; offset: number } | null>(null);
  const offset = place?.listing === listing ? place.offset : startAt - (startAt % pageSize);
  const query = useQuery({
    queryKey: ['table', location.pathname, name, listing, offset],
    queryFn: () => dataOf(load({ offset, limit: pageSize }, ordering)),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });

  async function allRows(): Promise<Row[]> {
    const rows: Row[] = [];
    for (;;) {
      const { items, total } = await dataOf(load({ offset: rows.length, limit: LARGEST_PAGE }, ordering));
      if (total > MOST_EXPORTED)
        throw new Error(`Narrow the list to ${formatFigure(MOST_EXPORTED)} rows to export it.`);
      rows.push(...items);
      if (items.length === 0 || rows.length >= total) return rows;
    }
  }

  return (
    <Loaded query={query}>
      {({ items, total }) =>
        total === 0 ? (
          <Empty>{empty}</Empty>
        ) : (
          <div aria-busy={query.isPlaceholderData}>
            <Grid
              {...options}
              rows={items}
              offset={offset}
              totals={columns.map((column) => (column.total === true ? undefined : column.total))}
              sorting={sorting}
              sortable={(column) => column.sort !== undefined}
              onSort={setSorting}
            />
            <TableFoot
              offset={offset}
              pageSize={pageSize}
              total={total}
              onOffset={(to) => setPlace({ listing, offset: to })}
            >
              <ExportMenu name={name} columns={columns} allRows={allRows} />
            </TableFoot>
          </div>
        )
      }
    </Loaded>
  );
}
