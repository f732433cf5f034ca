import { money, sumBy, type Exact, type IsoDate, type Month } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { assertHandler, type Context } from '../core';
import { Revisions } from '../revisions';

export interface RemittanceLine {
  handlerId: string;
  producerId: string;
  producerName: string;
  amount: Exact;
  /** In the revision before; null in the first. */
  before: Exact | null;
}

/** The premiums that were taken from a month's checks, for handlers to send to CCC. */
export interface PremiumRemittance {
  order: OrderNumber;
  month: Month;
  revision: number;
  closedOn: IsoDate;
  /** The day on which the checks were due. */
  withheldOn: IsoDate;
  /** Null for a list of all handlers. */
  handlerId: string | null;
  lines: RemittanceLine[];
  total: Exact;
}

const LINES = `
  SELECT handler_id AS "handlerId", producer_id AS "producerId", max(producer_name) AS "producerName",
    coalesce(sum(margin_premium) FILTER (WHERE revision_id = $1), 0.00) AS amount,
    CASE WHEN $2::integer IS NOT NULL THEN coalesce(sum(margin_premium) FILTER (WHERE revision_id = $2), 0.00) END AS before
  FROM producer_checks
  WHERE revision_id IN ($1, $2) AND margin_premium > 0 AND handler_id = coalesce($3, handler_id)
  GROUP BY handler_id, producer_id ORDER BY handler_id COLLATE "C", producer_id`;

@Injectable()
export class Remittances {
  constructor(private readonly revisions: Revisions) {}

  /** A handler gets its own list. */
  async forMonth(
    ctx: Context,
    order: OrderNumber,
    month: Month,
    filter: { handlerId?: string; revision?: number },
  ): Promise<PremiumRemittance> {
    const handlerId = filter.handlerId ?? (ctx.actor.role === 'handler' ? (ctx.actor.handlerId ?? '') : null);
    if (handlerId !== null) assertHandler(ctx.actor, handlerId);
    const { id, revision, closedOn, dueDates } = await this.revisions.get(ctx, order, month, filter.revision);
    const earlier = revision > 1 ? await this.revisions.get(ctx, order, month, revision - 1) : null;
    const lines = await ctx.db.query<RemittanceLine[]>(LINES, [id, earlier?.id, handlerId]);
    const total = money(sumBy(lines, (line) => line.amount));
    return { order, month, revision, closedOn, withheldOn: dueDates.finalPayment, handlerId, lines, total };
  }
}
