import { escapeIdentifier } from 'pg';
import type { EntityManager } from 'typeorm';

export interface ColumnInfo {
  name: string;
  /** Postgres's short name: `int4`, `timestamptz`. */
  type: string;
  generated: boolean;
}

/** A table's columns in their order; none if there is no such table. */
export function columnsOf(db: EntityManager, table: string): Promise<ColumnInfo[]> {
  return db.query<ColumnInfo[]>(
    `SELECT attname AS name, typname AS type, attgenerated <> '' AS generated
     FROM pg_attribute JOIN pg_type ON pg_type.oid = atttypid
     WHERE attrelid = to_regclass($1) AND attnum > 0 AND NOT attisdropped
     ORDER BY attnum`,
    [escapeIdentifier(table)],
  );
}
