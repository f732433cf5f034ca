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
 * `groups` is a table of delivery groups with any WHERE. `byHandler` looks only within each handler's milk.
 */
export async function repeatedPickups(
  { db }: Context,
  groups: string,
  { byHandler, parameters = [] }: { byHandler: boolean; parameters?: unknown[] },
): Promise<RepeatedPickup[]> {
  // Grouped and not joined: rows filed a moment ago have no statistics, and a join of them may run as a nested loop.
  const sharingDays = `GROUP BY order_no, month, producer_id, plant_id${byHandler ? ', handler_id' : ''}
    HAVING min(part_of) < max(part_of) AND sum(bit_count(days::bit(31))) > bit_count(bit_or(days)::bit(31))`;
  // Most months have none, and then no pickups need be gathered.
  const producers = await db.query<{ id: string }[]>(
    `SELECT producer_id AS id FROM ${groups} ${sharingDays}`,
    parameters,
  );
  if (producers.length === 0) return [];

  const repeats = await db.query<RepeatedPickup[]>(
    `WITH shared AS MATERIALIZED (
       SELECT producer_id, month, array_agg(part_of) AS parts, array_agg(source_id) AS sources, array_agg(packed) AS packs
       FROM (SELECT * FROM ${groups}) held WHERE producer_id = ANY($${parameters.length + 1}) ${sharingDays}
     )
     SELECT producer_id AS "producerId", (month || '-' || day)::date AS date, pounds,
       earlier[1] AS "earlierSourceId", earlier[2] AS "earlierRow", later[1] AS "sourceId", later[2] AS row
     FROM shared, LATERAL (
       SELECT day, pounds, min(ARRAY[source_id, row_no]) AS earlier, max(ARRAY[source_id, row_no]) AS later
       FROM unnest(parts, sources, packs) AS held(part_of, source_id, packed), unpack_pickups(packed)
       WHERE pounds > 0
       GROUP BY day, pounds, round(coalesce(butterfat_lb, pounds * butterfat_pct / 100))
       HAVING min(part_of) < max(part_of)
     ) loads
     LIMIT ${MOST_LISTED}`,
    [...parameters, producers.map(({ id }) => id)],
  );
  return repeats.sort((a, b) => a.sourceId - b.sourceId || a.row - b.row);
}
