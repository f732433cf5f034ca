import type { Finding } from '@milkpool/figures';
import type { Context } from '../../core';
import type { Conditions } from '../book/conditions';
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

/** Joins each row of `delivery_groups` to the name of the file that its pickups came from. */
export const WITH_FILE = 'JOIN (SELECT id AS source_id, file_name AS file FROM submissions) filed USING (source_id)';

export function storedGroups({ db }: Context, where: Conditions, ending = 'ORDER BY id'): Promise<StoredGroup[]> {
  return db.query<StoredGroup[]>(
    `SELECT id, source_id AS "sourceId", file, part_of AS "partOf", superseded_by AS "supersededBy", order_no AS "order",
       month, producer_id AS "producerId", handler_id AS "handlerId", plant_id AS "plantId",
       diverted_from AS "divertedFrom", credit, pooled, basis, warnings, packed
     FROM delivery_groups ${WITH_FILE} WHERE ${where.sql} ${ending}`,
    where.parameters,
  );
}

/** Narrows to the groups that hold a row of a submission's file. */
export function holdingRow(where: Conditions, submissionId: number, row: number): Conditions {
  return where
    .given(submissionId, 'source_id = ?')
    .given(row, `? BETWEEN first_row AND last_row AND position(';' || ?::integer || ',' IN ';' || packed) > 0`);
}
