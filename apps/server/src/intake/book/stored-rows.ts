import type { Source } from '@milkpool/figures';
import { columnsOf, type Values } from '@milkpool/tables';
import { createHash } from 'node:crypto';
import type { Context } from '../../core';
import { scopeColumns, type TableDefinition } from '../catalog/table-definition';
import { fileNamesOf } from '../submissions/file-names';
import type { Conditions } from './conditions';

export interface StoredRow {
  id: number;
  scope: string;
  values: Values;
  source: Source;
  supersededBy: number | null;
}

interface RowRecord extends Omit<Source, 'file'> {
  id: number;
  scope: string;
  data: Values;
  supersededBy: number | null;
}

/** The same for two rows of a table just when they have the same key, or are in the same scope. */
export function scopeOf(table: TableDefinition, values: Values): string {
  const named = JSON.stringify([table.name, ...scopeColumns(table).map((key) => values[key])]);
  return createHash('sha256').update(named).digest('base64url').slice(0, 22);
}

/** By default in the order in which they were filed. `ending` is the query from its ORDER BY on. */
export async function storedRows(
  ctx: Context,
  table: TableDefinition,
  where: Conditions,
  ending = 'ORDER BY id',
): Promise<StoredRow[]> {
  const records = await ctx.db.query<RowRecord[]>(
    `SELECT id, scope, data, submission_id AS "submissionId", row_no AS row, superseded_by AS "supersededBy"
     FROM book_rows WHERE ${where.sql} ${ending}`,
    where.parameters,
  );
  const fileOf = await fileNamesOf(
    ctx,
    records.map(({ submissionId }) => submissionId),
  );
  // A column that was added after a row was filed reads as empty. This also puts the values in the table's order.
  const blank = Object.fromEntries(columnsOf(table).map(({ key, column }) => [key, column.whenEmpty ?? null]));
  return records.map(({ id, scope, data, submissionId, row, supersededBy }) => ({
    id,
    scope,
    values: { ...blank, ...data },
    source: { submissionId, file: fileOf(submissionId), row },
    supersededBy,
  }));
}
