import { groupBy, indexBy, present, sortBy, type Month } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import { containing, type Context } from '../../core';
import { Conditions } from '../book/conditions';
import { visibleDeliveries } from '../book/visibility';
import { filteredDeliveries, type Deliveries } from '../deliveries/deliveries';
import { unpack } from '../deliveries/packed-pickups';
import { holdingRow, storedGroups, type StoredGroup } from '../deliveries/stored-groups';
import type { RowAddress } from '../imports/import-run';
import { deliveriesTable } from '../tables/deliveries';
import { MOST_VERSIONS, tableRow, type RowBrowser, type RowSelection, type TableRow } from './table-rows';

const LISTING_ORDER = 'month, order_no, producer_id';

function rowsOf(group: StoredGroup): TableRow[] {
  const { sourceId: submissionId, file, supersededBy } = group;
  return unpack(group.packed, group).map(({ number, values }) =>
    tableRow(deliveriesTable, { source: { submissionId, file, row: number }, values, supersededBy }),
  );
}

/** Pages through pickups by producer and date, unpacking only the producers that the page touches. */
export class PickupBrowser implements RowBrowser {
  constructor(private readonly deliveries: Deliveries) {}

  async page(ctx: Context, selection: RowSelection): Promise<{ items: TableRow[]; total: number }> {
    const { order, month, handlerId, reportId, plantId, producerId, search, offset, limit } = selection;
    const where = (await filteredDeliveries(ctx, { order, month, handlerId }))
      .given(producerId, 'producer_id = ?')
      .given(plantId, 'plant_id = ?')
      .given(reportId, '? IN (coalesce(diverted_from, plant_id), handler_id)')
      .given(search && containing(search), `concat_ws(' ', producer_id, handler_id, plant_id, diverted_from) ILIKE ?`);
    const onPage = `through > ${where.bind(offset)} AND through - pickups < ${where.bind(offset + limit)}`;
    const [found] = await ctx.db.query<{ total: number; ids: string | null; before: number | null }[]>(
      `SELECT coalesce(max(through), 0)::integer AS total, string_agg(ids, ',') FILTER (WHERE ${onPage}) AS ids,
         (min(through - pickups) FILTER (WHERE ${onPage}))::integer AS before
       FROM (
         SELECT string_agg(id::text, ',') AS ids, sum(pickups) AS pickups,
           sum(sum(pickups)::integer) OVER (ORDER BY ${LISTING_ORDER} ROWS UNBOUNDED PRECEDING) AS through
         FROM delivery_groups WHERE ${where.sql} GROUP BY ${LISTING_ORDER}
       ) counted`,
      where.parameters,
    );
    const { total, ids, before } = present(found, 'a count');
    const groups = await storedGroups(
      ctx,
      new Conditions().given(ids?.split(',') ?? [], 'id = ANY(?)'),
      `ORDER BY ${LISTING_ORDER}, id`,
    );
    const start = offset - (before ?? 0);
    const byProducer = groupBy(groups, (group) => `${group.month} ${group.order} ${group.producerId}`);
    const rows = [...byProducer.values()].flatMap((own) =>
      sortBy(own.flatMap(rowsOf), ({ values }) => values.date ?? ''),
    );
    return { items: rows.slice(start, start + limit), total };
  }

  async months(ctx: Context, order?: OrderNumber): Promise<Month[]> {
    return [...new Set((await this.deliveries.periods(ctx, { order })).map(({ month }) => month))];
  }

  async find(ctx: Context, address: RowAddress): Promise<TableRow | undefined> {
    const group = await this.latestGroup(ctx, address);
    return group && rowsOf(group).find(({ source }) => source.row === address.row);
  }

  /** All that was ever filed for that producer and day. */
  async history(ctx: Context, address: RowAddress): Promise<TableRow[]> {
    const [group, row] = [await this.latestGroup(ctx, address), await this.find(ctx, address)];
    if (!group || !row) return [];
    const where = (await visibleDeliveries(ctx))
      .given(group.order, 'order_no = ?')
      .given(group.month, 'month = ?')
      .given(group.producerId, 'producer_id = ?');
    const sameDay = (await storedGroups(ctx, where))
      .flatMap(rowsOf)
      .filter(({ values }) => values.date === row.values.date);
    // A pickup is filed again whenever another of its group is corrected, and the last filing has its state.
    return [...indexBy(sameDay, ({ source }) => `${source.submissionId} ${source.row}`).values()].slice(-MOST_VERSIONS);
  }

  private async latestGroup(ctx: Context, { submissionId, row }: RowAddress): Promise<StoredGroup | undefined> {
    return (await storedGroups(ctx, holdingRow(await visibleDeliveries(ctx), submissionId, row))).at(-1);
  }
}
