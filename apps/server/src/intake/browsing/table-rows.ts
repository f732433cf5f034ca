import type { Month, Source } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import { cellText, columnsOf, type Values } from '@milkpool/tables';
import type { Context } from '../../core';
import type { TableDefinition } from '../catalog/table-definition';
import type { RowAddress } from '../imports/import-run';

/** A row of any table, as pages and the API show it. */
export interface TableRow {
  source: Source;
  /** By column name, as a file would hold them. */
  values: Record<string, string>;
  /** The submission that replaced or withdrew it. */
  supersededBy: number | null;
}

export interface RowSelection {
  order?: OrderNumber;
  /** The month that rows are for; in a dated table, the month in which they are in force. */
  month?: Month;
  handlerId?: string;
  reportId?: string;
  plantId?: string;
  producerId?: string;
  search?: string;
  /** A column's name. */
  sort?: string;
  direction?: 'asc' | 'desc';
  offset: number;
  limit: number;
}

/** The two ways in which rows are stored answer the same questions. */
export interface RowBrowser {
  page(ctx: Context, selection: RowSelection): Promise<{ items: TableRow[]; total: number }>;
  /** Oldest first. */
  months(ctx: Context, order?: OrderNumber): Promise<Month[]>;
  find(ctx: Context, address: RowAddress): Promise<TableRow | undefined>;
  /** The row among its earlier and later versions, oldest first. */
  history(ctx: Context, address: RowAddress): Promise<TableRow[]>;
}

export const MOST_VERSIONS = 200;

export function tableRow(table: TableDefinition, row: Omit<TableRow, 'values'> & { values: Values }): TableRow {
  const values = Object.fromEntries(columnsOf(table).map(({ key, header }) => [header, cellText(row.values[key])]));
  return { source: row.source, values, supersededBy: row.supersededBy };
}
