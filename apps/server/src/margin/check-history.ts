import { indexBy, present, type Exact, type IsoDate, type Month } from '@milkpool/figures';
import type { PremiumRecords } from '@milkpool/margin';
import type { OrderNumber } from '@milkpool/orders';
import type { Context } from '../core';

export interface OrderMonth {
  order: OrderNumber;
  month: Month;
}

export interface HistoryLimits {
  /** Read the checks as they stood once this revision had been made. */
  throughRevisionId?: number;
  /** The month being settled. Its own earlier revisions are left out. */
  settling?: OrderMonth;
}

type FromChecks = Pick<PremiumRecords, 'deductions' | 'settledElsewhere'>;

interface ClosedRow extends OrderMonth {
  id: number;
  finalPayment: IsoDate;
}

interface ProducerRow {
  producerId: string;
  orders: OrderNumber[];
  taken: [revisionId: number, amount: Exact][] | null;
}

const LATEST_REVISIONS = `
  SELECT DISTINCT ON (order_no, month) id, order_no AS "order", month, due_dates ->> 'finalPayment' AS "finalPayment"
  FROM revisions WHERE id <= coalesce($1, id) ORDER BY order_no, month, revision DESC`;

const BY_PRODUCER = `
  SELECT producer_id AS "producerId", array_agg(DISTINCT order_no) AS orders,
    json_agg(json_build_array(revision_id, margin_premium::text)) FILTER (WHERE margin_premium > 0) AS taken
  FROM producer_checks JOIN revisions ON id = revision_id
  WHERE producer_id = ANY ($1) AND revision_id = ANY ($2) GROUP BY producer_id`;

/** What the latest revision of each closed month took from some producers, in every order. */
export async function checkHistory(
  { db }: Context,
  producerIds: readonly string[],
  { throughRevisionId, settling }: HistoryLimits,
): Promise<(producerId: string) => FromChecks> {
  const latest = await db.query<ClosedRow[]>(LATEST_REVISIONS, [throughRevisionId]);
  const closed = latest.filter(({ order, month }) => order !== settling?.order || month !== settling.month);
  const revisions = indexBy(closed, ({ id }) => id);
  const rows = await db.query<ProducerRow[]>(BY_PRODUCER, [producerIds, [...revisions.keys()]]);
  const producers = indexBy(rows, ({ producerId }) => producerId);
  const months = settling ? [...closed, settling] : closed;

  return (producerId) => {
    const { orders = [], taken } = producers.get(producerId) ?? {};
    const deductions = (taken ?? []).map(([id, amount]) => {
      const { month, finalPayment } = present(revisions.get(id), `revision ${id}`);
      return { month, date: finalPayment, amount };
    });
    return { deductions, settledElsewhere: passedOver(months, settling ? [...orders, settling.order] : orders) };
  };
}

/** The past months that a producer's orders did not close here. One who was never pooled goes by all orders. */
function passedOver(closed: readonly OrderMonth[], orders: readonly OrderNumber[]): (month: Month) => boolean {
  const own = closed.filter(({ order }) => orders.length === 0 || orders.includes(order)).map(({ month }) => month);
  return (month) => !own.includes(month) && own.some((other) => other > month);
}
