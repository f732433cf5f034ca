import type { Finding } from '@milkpool/figures';
import type { Context } from '../../core';
import type { Conditions } from '../book/conditions';
import { fileNamesOf } from '../submissions/file-names';
import type { Alike } from './packed-pickups';

export interface StoredGroup extends Alike {
  id: number;
  sourceId: number;
  file: string;
  partOf: number;
  supersededBy: number | null;
  warnings: Finding[] | null;
  packed: string;
}

export async function storedGroups(ctx: Context, where: Conditions, ending = 'ORDER BY id'): Promise<StoredGroup[]> {
  const groups = await ctx.db.query<Omit<StoredGroup, 'file'>[]>(
    `SELECT id, source_id AS "sourceId", part_of AS "partOf", superseded_by AS "supersededBy", order_no AS "order",
       month, producer_id AS "producerId", handler_id AS "handlerId", plant_id AS "plantId",
       diverted_from AS "divertedFrom", credit, pooled, basis, warnings, packed
     FROM delivery_groups WHERE ${where.sql} ${ending}`,
    where.parameters,
  );
  const fileOf = await fileNamesOf(
    ctx,
    groups.map(({ sourceId }) => sourceId),
  );
  return groups.map((group) => ({ ...group, file: fileOf(group.sourceId) }));
}

/** Narrows to the groups that hold a row of a submission's file. */
export function holdingRow(where: Conditions, submissionId: number, row: number): Conditions {
  return where
    .given(submissionId, 'source_id = ?')
    .given(row, `? BETWEEN first_row AND last_row AND position(';' || ?::integer || ',' IN ';' || packed) > 0`);
}
