import {
  compareText,
  formatFigure,
  fromScaled,
  warning,
  type Exact,
  type Finding,
  type Month,
} from '@milkpool/figures';
import type { Delivery, OrderNumber } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import type { Context } from '../../core';
import type { AsItStood } from '../book/book';
import type { Conditions } from '../book/conditions';
import { visibleDeliveries } from '../book/visibility';
import type { Period, Sourced } from '../catalog/table-definition';
import { fileNamesOf } from '../submissions/file-names';
import { deliveryTotals } from './delivery-totals';
import { hundredthsOf, unpack } from './packed-pickups';
import type { PickupValues } from './pickup-columns';
import { repeatedPickups } from './repeated-pickups';
import { storedGroups } from './stored-groups';

/** A pickup with its tests as they were filed, and its component pounds filled in from them. */
export type Pickup = Sourced<PickupValues>;

export interface DeliveryFilter extends AsItStood {
  order?: OrderNumber;
  month?: Month;
  producerIds?: readonly string[];
  handlerId?: string;
}

export async function filteredDeliveries(ctx: Context, filter: DeliveryFilter): Promise<Conditions> {
  return (await visibleDeliveries(ctx))
    .current(filter.throughSubmissionId)
    .given(filter.order, 'order_no = ?')
    .given(filter.month, 'month = ?')
    .given(filter.producerIds, 'producer_id = ANY(?)')
    .given(filter.handlerId, 'handler_id = ?');
}

function componentLb(milkLb: Exact, percent: Exact | null, pounds: Exact | null): Exact | null {
  const hundredths = hundredthsOf(milkLb, percent, pounds);
  return hundredths === null ? null : fromScaled(hundredths, 2);
}

/** Reads the producer milk that has been filed, as far as it is the actor's to see. */
@Injectable()
export class Deliveries {
  /** The sums that a month is settled on, in the order of their first rows. */
  async totals(ctx: Context, order: OrderNumber, month: Month, filter: DeliveryFilter = {}): Promise<Delivery[]> {
    return deliveryTotals(ctx, await filteredDeliveries(ctx, { ...filter, order, month }));
  }

  /** The daily rows, by producer and date. Ask for a few hundred producers at a time. */
  async pickups(ctx: Context, filter: DeliveryFilter & Period): Promise<Pickup[]> {
    const groups = await storedGroups(ctx, await filteredDeliveries(ctx, filter), 'ORDER BY source_id, first_row');
    const pickups = groups.flatMap((group) =>
      unpack(group.packed, group).map(({ number, values }) => ({
        source: { submissionId: group.sourceId, file: group.file, row: number },
        ...values,
        butterfatLb: componentLb(values.pounds, values.butterfatPct, values.butterfatLb),
        proteinLb: componentLb(values.pounds, values.proteinPct, values.proteinLb),
        otherSolidsLb: componentLb(values.pounds, values.otherSolidsPct, values.otherSolidsLb),
      })),
    );
    return pickups.sort((a, b) => compareText(a.producerId, b.producerId) || compareText(a.date, b.date));
  }

  /** The orders and months that have deliveries, oldest first. */
  async periods(ctx: Context, filter: DeliveryFilter = {}): Promise<Period[]> {
    const where = await filteredDeliveries(ctx, filter);
    // One probe of the index for each month that was ever filed, in place of a pass over years of groups.
    return ctx.db.query<Period[]>(
      `SELECT month, order_no AS "order"
       FROM (SELECT DISTINCT unnest(orders), months FROM submissions WHERE table_name = 'deliveries') AS filed(number, months),
         unnest(months) AS period,
         LATERAL (
           SELECT order_no, month FROM delivery_groups
           WHERE order_no = number AND month = period AND ${where.sql} ORDER BY producer_id LIMIT 1
         ) held
       GROUP BY 1, 2 ORDER BY 1, 2`,
      where.parameters,
    );
  }

  /** What was doubtful about the pickups that are still current. */
  async warnings(ctx: Context, order: OrderNumber, month: Month): Promise<Finding[]> {
    const where = (await filteredDeliveries(ctx, { order, month })).add('warnings IS NOT NULL');
    const groups = await storedGroups(ctx, where, 'ORDER BY source_id, first_row');
    const kept = groups.flatMap(({ warnings, sourceId: submissionId, file, handlerId }) =>
      (warnings ?? []).map((finding) => ({ ...finding, submissionId, file, handlerId })),
    );
    return [...kept, ...(await this.reportedTwice(ctx, order, month))];
  }

  /** A form, or another handler's file, replaces nothing, so a load that it repeats would be pooled twice. */
  private async reportedTwice(ctx: Context, order: OrderNumber, month: Month): Promise<Finding[]> {
    const where = await filteredDeliveries(ctx, { order, month, handlerId: ctx.actor.handlerId ?? undefined });
    const current = `delivery_groups WHERE pooled AND ${where.sql}`;
    const repeats = await repeatedPickups(ctx, current, { byHandler: false, parameters: where.parameters });
    if (repeats.length === 0) return [];

    const fileOf = await fileNamesOf(
      ctx,
      repeats.flatMap(({ sourceId, earlierSourceId }) => [sourceId, earlierSourceId]),
    );
    return repeats.map(({ producerId, date, pounds, earlierSourceId, earlierRow, sourceId, row }) => {
      const message =
        `${formatFigure(pounds)} lb from producer ${producerId} on ${date} is also ` +
        `in ${fileOf(earlierSourceId)}, row ${earlierRow}. If it is one load, withdraw one of the rows.`;
      return warning('reported-twice', message, { submissionId: sourceId, file: fileOf(sourceId), row });
    });
  }
}
