import { NotFound } from '@milkpool/figures';
import type { Actor, Context } from '../../core';
import { isByOrder, type TableDefinition } from '../catalog/table-definition';
import { Conditions } from './conditions';
import { OwnReports } from './own-reports';

export function mayRead(actor: Actor, table: TableDefinition): boolean {
  return actor.role !== 'handler' || table.handlersMay !== undefined;
}

export function mayFile(actor: Actor, table: TableDefinition): boolean {
  return actor.role === 'handler' ? table.handlersMay === 'file_own' : actor.role !== 'auditor';
}

export function assertReadable(actor: Actor, table: TableDefinition): void {
  if (!mayRead(actor, table)) throw new NotFound(`The table ${table.name} was not found.`);
}

/** The rows of `book_rows` that are that table's and the actor's to see. */
export async function visibleRows(ctx: Context, table: TableDefinition): Promise<Conditions> {
  const { actor } = ctx;
  assertReadable(actor, table);
  const where = new Conditions().given(table.name, 'table_name = ?');
  if (isByOrder(table)) where.given(actor.orders, 'order_no = ANY(?)');
  if (actor.role !== 'handler' || table.handlersMay === 'see_all') return where;

  if ('handlerId' in table.columns) return where.add(`data ->> 'handlerId' = ${where.bind(actor.handlerId)}`);
  const own = await OwnReports.of(ctx, actor.handlerId);
  return where.add(own.test(where, `data ->> 'reportId'`));
}

/** The rows of `delivery_groups` that the actor may see. A handler sees its own milk, and the milk on its reports. */
export async function visibleDeliveries(ctx: Context): Promise<Conditions> {
  const { actor } = ctx;
  const where = new Conditions().given(actor.orders, 'order_no = ANY(?)');
  if (actor.role !== 'handler') return where;

  const own = await OwnReports.of(ctx, actor.handlerId);
  return where.add(
    `handler_id = ${where.bind(actor.handlerId)} OR ${own.test(where, 'coalesce(diverted_from, plant_id)')}`,
  );
}
