import { Refusal } from '@milkpool/figures';
import { escapeIdentifier } from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { packageVersion } from '../../cli/version';
import { clientOf, type Context } from '../../core';
import { columnsOf } from '../../core/database/catalog';
import { appliedMigrations } from '../../core/database/migrate';
import { BACKUP_FORMAT, writeBackupFile, type BackupTable } from './backup-file';
import { tableNames, usedSequences } from './schema-catalog';

export interface BackupTotals {
  tables: number;
  rows: number;
}

/** Copies every table out of one snapshot, so that work may go on meanwhile. */
export async function backUp({ db, progress }: Context, path: string, madeAt: Date): Promise<BackupTotals> {
  const migrations = await appliedMigrations(db);
  if (migrations.length === 0) throw new Refusal('This database holds no books. Check --data or DATABASE_URL.');

  const tables: BackupTable[] = [];
  for (const name of await tableNames(db)) {
    const stored = (await columnsOf(db, name)).filter((column) => !column.generated);
    tables.push({ name, columns: stored.map((column) => column.name) });
  }
  const manifest = {
    format: BACKUP_FORMAT,
    version: packageVersion(),
    madeAt: madeAt.toISOString(),
    migrations,
    tables,
    sequences: await usedSequences(db),
  } as const;

  const client = await clientOf(db);
  const totals = { tables: 0, rows: 0 };
  await writeBackupFile(path, manifest, async function* ({ name, columns }) {
    progress('Backing up tables', ++totals.tables, tables.length);
    const select = `SELECT ${columns.map(escapeIdentifier).join(', ')} FROM ${escapeIdentifier(name)}`;
    const copy = client.query(copyTo(`COPY (${select}) TO STDOUT`));
    try {
      yield* copy.iterator({ destroyOnReturn: false });
    } finally {
      // If the disk has filled, the rest must still be read before the connection can roll back.
      copy.resume();
    }
    totals.rows += copy.rowCount;
  });
  return totals;
}
