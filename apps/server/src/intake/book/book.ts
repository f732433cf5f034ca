import type { Month } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import type { CellValue, Columns, ValuesOf } from '@milkpool/tables';
import { Injectable } from '@nestjs/common';
import type { Context } from '../../core';
import { sourced, type Period, type Sourced, type TableDefinition } from '../catalog/table-definition';
import type { Conditions } from './conditions';
import { storedRows } from './stored-rows';
import { visibleRows } from './visibility';

export interface AsItStood {
  /** Read the book as it stood once this submission had been filed. */
  throughSubmissionId?: number;
}

export interface RowFilter<C extends Columns = Columns> extends AsItStood {
  order?: OrderNumber;
  month?: Month;
  throughMonth?: Month;
  /** A value, or a list of them, for any columns. */
  where?: { [Key in keyof C]?: ValuesOf<C>[Key] | readonly ValuesOf<C>[Key][] };
}

export async function filteredRows(ctx: Context, table: TableDefinition, filter: RowFilter): Promise<Conditions> {
  const where = (await visibleRows(ctx, table))
    .current(filter.throughSubmissionId)
    .given(filter.order, 'order_no = ?')
    .given(filter.month, 'month = ?')
    .given(filter.throughMonth, 'month <= ?');
  for (const [key, wanted] of Object.entries(filter.where ?? {})) {
    if (wanted === undefined) continue;
    const texts = [wanted].flat().map((value: CellValue) => String(value ?? ''));
    where.add(`coalesce(data ->> ${where.bind(key)}, '') = ANY(${where.bind(texts)})`);
  }
  return where;
}

/** Reads what has been filed in any table but deliveries, as far as it is the actor's to see. */
@Injectable()
export class Book {
  /** In the order in which they were filed. */
  async rows<C extends Columns>(
    ctx: Context,
    table: TableDefinition<C>,
    filter: NoInfer<RowFilter<C>> = {},
  ): Promise<Sourced<ValuesOf<C>>[]> {
    const rows = await storedRows(ctx, table, await filteredRows(ctx, table, filter));
    return rows.map(({ values, source }) => sourced(values, source) as Sourced<ValuesOf<C>>);
  }

  /** The orders and months in which a table has rows, oldest first. */
  async periods(ctx: Context, table: TableDefinition, filter: RowFilter = {}): Promise<Period[]> {
    const where = (await filteredRows(ctx, table, filter)).add('order_no IS NOT NULL AND month IS NOT NULL');
    return ctx.db.query<Period[]>(
      `SELECT DISTINCT month, order_no AS "order" FROM book_rows WHERE ${where.sql} ORDER BY 1, 2`,
      where.parameters,
    );
  }

  /** Zero while nothing has been filed. */
  async latestSubmissionId({ db }: Context): Promise<number> {
    const [latest] = await db.query<{ id: number | null }[]>('SELECT max(id) AS id FROM submissions');
    return latest?.id ?? 0;
  }
}
