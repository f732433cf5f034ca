import { monthOf, type Finding, type Month, type Source } from '@milkpool/figures';
import { isOrderNumber, type OrderNumber } from '@milkpool/orders';
import type { Columns, TableLayout, Values, ValuesOf } from '@milkpool/tables';
import type { Context } from '../../core';

export type Sourced<Row> = Row & { source: Source };

/**
 * A table that users supply. Some columns have a meaning by their key: `order` limits who sees a row, `month` (or else
 * `date`) files it under a month, and `handlerId` or `reportId` says which handler's it is.
 */
interface TableSpecification<C extends Columns> extends TableLayout<C> {
  /** `Reports of receipts and utilization` */
  title: string;
  /** What a row is, in a sentence or two. */
  description: string;
  /**
   * What a later file replaces. With a `key`, there is one row for each value of those columns.
   * With a `scope`, there may be many, and a file that has any of them replaces them all.
   */
  replaces: { key: readonly NoInfer<keyof C & string>[] } | { scope: readonly NoInfer<keyof C & string>[] };
  /** What a handler's user may do. Without it the table is closed to them, and reading it as one is refused. */
  handlersMay?: 'see_all' | 'see_own' | 'file_own';
  /** Other starts of a file name that mean this table. */
  fileNames?: readonly string[];
  /** Registry tables are imported first, since the others refer to them. */
  registry?: boolean;
  /**
   * Runs in the import's transaction, once all its files are in, if this table changed.
   * Findings that block, returned or thrown in a Refusal, refuse the import.
   */
  afterImport?(
    ctx: Context,
    added: Sourced<ValuesOf<C>>[],
    superseded: Sourced<ValuesOf<C>>[],
  ): Promise<Finding[] | void>;
}

/** A table as the catalog holds it: its columns keep their types, and its hooks take any row. */
export interface TableDefinition<C extends Columns = Columns> extends TableSpecification<Columns> {
  columns: C;
}

/** A stored row of that table. */
export type RowOf<Table extends { columns: Columns }> = Sourced<ValuesOf<Table['columns']>>;

/** Infers a table's row type from its columns. */
export function defineTable<C extends Columns>(table: TableSpecification<C>): TableDefinition<C> {
  if ('source' in table.columns)
    throw new Error(`In ${table.name}, the key "source" would hide where a row came from.`);
  return table;
}

/** For a table that is defined apart from the service which acts on its rows. */
export function withAfterImport<C extends Columns>(
  table: TableDefinition<C>,
  afterImport: NonNullable<TableSpecification<C>['afterImport']>,
): TableDefinition<C> {
  return { ...table, afterImport };
}

export function sourced<Row extends Values>(values: Row, source: Source): Sourced<Row> {
  return { source, ...values };
}

export interface Period {
  order: OrderNumber;
  month: Month;
}

export function scopeColumns({ replaces }: TableDefinition): readonly string[] {
  return 'key' in replaces ? replaces.key : replaces.scope;
}

export function isKeyed({ replaces }: TableDefinition): boolean {
  return 'key' in replaces;
}

/** Whether every row belongs to one order. A plant names its order, but is known to all. */
export function isByOrder({ columns }: TableDefinition): boolean {
  return columns.order?.required ?? false;
}

/** Whether a book that has an order's month has all of this table's rows for it. */
export function isMonthly(table: TableDefinition): boolean {
  return scopeColumns(table).includes('order') && scopeColumns(table).includes('month');
}

export function orderOfRow({ order }: Values): OrderNumber | null {
  return typeof order === 'number' && isOrderNumber(order) ? order : null;
}

export function monthOfRow({ month, date }: Values): Month | null {
  if (typeof month === 'string') return month;
  return typeof date === 'string' ? monthOf(date) : null;
}
