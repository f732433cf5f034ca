import type { EntityManager } from 'typeorm';
import type { Manifest } from './backup-file';

/** Every table but TypeORM's own, which the migrations fill. */
export async function tableNames(db: EntityManager): Promise<string[]> {
  const tables = await db.query<{ name: string }[]>(`
    SELECT relname AS name FROM pg_class
    WHERE relnamespace = current_schema()::regnamespace AND relkind IN ('r', 'p') AND NOT relispartition
      AND relname NOT IN ('migrations', 'typeorm_metadata')
    ORDER BY relname`);
  return tables.map(({ name }) => name);
}

export function usedSequences(db: EntityManager): Promise<Manifest['sequences']> {
  return db.query(`
    SELECT sequencename AS name, last_value AS "lastValue" FROM pg_sequences
    WHERE schemaname = current_schema() AND last_value IS NOT NULL AND sequencename <> 'migrations_id_seq'
    ORDER BY sequencename`);
}

/** The statements that take each foreign key off, and those that put it back and so check it. */
export function foreignKeys(db: EntityManager): Promise<{ remove: string; restore: string }[]> {
  return db.query(`
    SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS remove,
      format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS restore
    FROM pg_constraint
    WHERE connamespace = current_schema()::regnamespace AND contype = 'f' AND conparentid = 0`);
}
