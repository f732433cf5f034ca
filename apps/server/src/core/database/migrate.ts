import { Refusal } from '@milkpool/figures';
import { MigrationExecutor, type DataSource, type EntityManager } from 'typeorm';
import { lockKey } from './locks';

/** Brings the schema up to date in one transaction. Of several processes that start together, one does the work. */
export async function migrate(source: DataSource): Promise<void> {
  await source.transaction(async (db) => {
    await lockSchema(db);
    await applyMigrations(db);
  });
}

export async function lockSchema(db: EntityManager): Promise<void> {
  await db.query(`SELECT pg_advisory_xact_lock(${lockKey('migrations')})`);
}

export async function appliedMigrations(db: EntityManager): Promise<string[]> {
  const [table] = await db.query<{ found: boolean }[]>(`SELECT to_regclass('migrations') IS NOT NULL AS found`);
  if (!table?.found) return [];
  const rows = await db.query<{ name: string }[]>('SELECT name FROM migrations ORDER BY id');
  return rows.map(({ name }) => name);
}

/** Applies the migrations that the database lacks, or those of them that are named. */
export async function applyMigrations(db: EntityManager, only?: string[]): Promise<void> {
  const applied = await appliedMigrations(db);
  const known = db.dataSource.migrations.map((migration) => migration.name ?? migration.constructor.name);
  const unknown = [...applied, ...(only ?? [])].filter((name) => !known.includes(name));
  if (unknown.length > 0) {
    throw new Refusal(
      `These books were written by a newer milkpool: this one does not know the migration ${unknown.join(', ')}. ` +
        'Install the newer version.',
    );
  }
  if (known.length === applied.length) return;

  const executor = new MigrationExecutor(db.dataSource, db.queryRunner);
  for (const migration of await executor.getPendingMigrations()) {
    if (!only || only.includes(migration.name)) await executor.executeMigration(migration);
  }
}
