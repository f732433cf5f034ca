import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import { Empty, Loaded } from '../../ui';

export type Table = Schema<'TableDescription'>;
export type TableColumn = Schema<'ColumnDescription'>;
export type Row = Schema<'TableRow'>;

/** A row's values as text, by column name. */
export type Values = Record<string, string>;

export function WithTables({ children }: { children: (tables: Table[]) => ReactNode }): ReactNode {
  const query = api.useQuery('get', '/api/tables', {}, { staleTime: Infinity });
  return <Loaded query={query}>{children}</Loaded>;
}

export function WithTable({ name, children }: { name: string; children: (table: Table) => ReactNode }): ReactNode {
  return (
    <WithTables>
      {(tables) => {
        const table = tables.find((each) => each.name === name);
        return table ? children(table) : <Empty>There is no table “{name}” for you to see.</Empty>;
      }}
    </WithTables>
  );
}

/** `opening_inventory` as `opening inventory`. */
export function inWords(name: string): string {
  return name.replaceAll('_', ' ');
}

export function rowPath({ source }: Row): { path: { id: number; row: number } } {
  return { path: { id: source.submissionId, row: source.row } };
}
