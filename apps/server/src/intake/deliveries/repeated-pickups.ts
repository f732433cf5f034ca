import type { Exact, IsoDate } from '@milkpool/figures';
import type { Context } from '../../core';

export interface RepeatedPickup {
  producerId: string;
  date: IsoDate;
  pounds: Exact;
  earlierSourceId: number;
  earlierRow: number;
  sourceId: number;
  row: number;
}

const MOST_LISTED = 20;

/**
 * The first few pickups that two files both have: the same producer, plant, day, pounds and butterfat.
 * `groups` is a table or a subquery of delivery groups, and `pairing` a further test of two of them, `a` and `b`.
 */
export async function repeatedPickups(
  { db }: Context,
  groups: string,
  pairing: string,
  parameters: unknown[] = [],
): Promise<RepeatedPickup[]> {
  const repeats = await db.query<RepeatedPickup[]>(
    `WITH pairs AS MATERIALIZED (
       SELECT a.producer_id, a.month, a.source_id AS earlier_id, b.source_id, a.packed AS earlier, b.packed AS later
       FROM ${groups} a JOIN ${groups} b USING (order_no, month, producer_id, plant_id)
       WHERE a.source_id < b.source_id AND a.days & b.days <> 0 AND ${pairing}
     )
     SELECT producer_id AS "producerId", (month || '-' || day)::date AS date, pounds,
       earlier_id AS "earlierSourceId", earlier_row AS "earlierRow", source_id AS "sourceId", later_row AS row
     FROM pairs, LATERAL (
       SELECT day, pounds, min(row_no) FILTER (WHERE is_earlier) AS earlier_row, min(row_no) FILTER (WHERE NOT is_earlier) AS later_row
       FROM (SELECT true AS is_earlier, * FROM unpack_pickups(earlier) UNION ALL SELECT false, * FROM unpack_pickups(later)) sides
       WHERE pounds > 0
       GROUP BY day, pounds, round(coalesce(butterfat_lb, pounds * butterfat_pct / 100))
     ) loads
     WHERE earlier_row IS NOT NULL AND later_row IS NOT NULL
     LIMIT ${MOST_LISTED}`,
    parameters,
  );
  return repeats.sort((a, b) => a.sourceId - b.sourceId || a.row - b.row);
}
