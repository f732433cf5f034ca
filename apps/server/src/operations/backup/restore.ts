import { Refusal } from '@milkpool/figures';
import { escapeIdentifier } from 'pg';
import type { EntityManager } from 'typeorm';
import { copyText, type Context } from '../../core';
import { appliedMigrations, applyMigrations, lockSchema } from '../../core/database/migrate';
import type { BackupTotals } from './back-up';
import { BackupReader, type Manifest } from './backup-file';
import { foreignKeys, tableNames } from './schema-catalog';

export interface Restored extends BackupTotals {
  manifest: Manifest;
}

/** In the caller's one transaction: builds the schema of the backup's day, loads it, and migrates it to today's. */
export async function restore(ctx: Context, path: string): Promise<Restored> {
  const { db } = ctx;
  const reader = new BackupReader(path);
  const manifest = await reader.manifest();

  await lockSchema(db);
  await assertEmpty(db, manifest);
  await applyMigrations(db, manifest.migrations);
  const totals = await withoutKeysAndTriggers(db, () => loadTables(ctx, manifest, reader));
  await reader.readToEnd();
  for (const { name, lastValue } of manifest.sequences) {
    await db.query('SELECT setval(to_regclass($1), $2)', [escapeIdentifier(name), lastValue]);
  }
  await applyMigrations(db);
  for (const table of await tableNames(db)) await db.query(`ANALYZE ${escapeIdentifier(table)}`);
  return { ...totals, manifest };
}

async function assertEmpty(db: EntityManager, manifest: Manifest): Promise<void> {
  const remedy = 'Restore into a new folder (--data) or a new database (DATABASE_URL), before any server starts on it.';
  for (const table of await tableNames(db)) {
    const rows = await db.query<unknown[]>(`SELECT FROM ${escapeIdentifier(table)} LIMIT 1`);
    if (rows.length > 0) throw new Refusal(`This database is not empty: ${table} has rows. ${remedy}`);
  }
  if ((await appliedMigrations(db)).some((name) => !manifest.migrations.includes(name))) {
    throw new Refusal(`This database already has a later schema than the backup. ${remedy}`);
  }
}

/** So that tables load in any order. This needs their owner, not a superuser. */
async function withoutKeysAndTriggers<Result>(db: EntityManager, load: () => Promise<Result>): Promise<Result> {
  const keys = await foreignKeys(db);
  const tables = (await tableNames(db)).map(escapeIdentifier);
  for (const key of keys) await db.query(key.remove);
  for (const table of tables) await db.query(`ALTER TABLE ${table} DISABLE TRIGGER USER`);
  const result = await load();
  for (const table of tables) await db.query(`ALTER TABLE ${table} ENABLE TRIGGER USER`);
  for (const key of keys) await db.query(key.restore);
  return result;
}

async function loadTables(ctx: Context, manifest: Manifest, reader: BackupReader): Promise<BackupTotals> {
  const known = await tableNames(ctx.db);
  const totals = { tables: 0, rows: 0 };
  for (const { name, columns } of manifest.tables) {
    if (!known.includes(name)) {
      ctx.progress(`Passing over ${name}, which is not one of milkpool's tables`);
      await reader.skipSection();
      continue;
    }
    ctx.progress('Restoring tables', ++totals.tables, manifest.tables.length);
    totals.rows += await copyText(ctx, name, columns, reader.section());
  }
  return totals;
}
