import { blocking, formatCount, groupBy, type Finding } from '@milkpool/figures';
import { Injectable } from '@nestjs/common';
import { escapeIdentifier } from 'pg';
import type { Context } from '../context';
import { columnsOf, type ColumnInfo } from '../database/catalog';
import { ENTRY_HASH } from './audit-log';
import { digestOf, selection, type Seal } from './seals';

const SEALS_PER_QUERY = 200;

interface EntrySeal {
  id: number;
  subject: string;
  seal: Seal;
}

/** Checks of the audit log and of the rows that it seals. Each returns what is wrong. */
@Injectable()
export class AuditChecks {
  /** The newest entry. A copy kept elsewhere shows if the end of the chain is ever cut off or rewritten. */
  async head(ctx: Context): Promise<{ id: number; hash: string } | undefined> {
    const rows = await ctx.db.query<{ id: number; hash: string }[]>(
      'SELECT id, hash FROM audit_log ORDER BY id DESC LIMIT 1',
    );
    return rows[0];
  }

  async chain(ctx: Context): Promise<Finding[]> {
    const broken = await ctx.db.query<{ id: number; intact: boolean }[]>(`
      SELECT id, intact FROM (
        SELECT id, hash = ${ENTRY_HASH} AS intact,
          previous_hash = lag(hash, 1, '') OVER chain AND id = lag(id, 1, 0) OVER chain + 1 AS linked
        FROM audit_log WINDOW chain AS (ORDER BY id)
      ) entries WHERE NOT (intact AND linked) ORDER BY id`);
    return broken.map(({ id, intact }) =>
      intact
        ? blocking('log-broken', `Audit log entry ${id} does not follow the one before: one was removed or rewritten.`)
        : blocking('log-altered', `Audit log entry ${id} was altered after it was recorded.`),
    );
  }

  /** Finds sealed rows that were changed, deleted or added to. */
  async seals(ctx: Context): Promise<Finding[]> {
    const all = await this.allSeals(ctx);
    const findings: Finding[] = [];
    let done = 0;
    for (const [table, entries] of groupBy(all, ({ seal }) => seal.table)) {
      const columns = await columnsOf(ctx.db, table);
      for (const { id, subject, seal } of entries) {
        const damage = await this.damageTo(ctx, seal, columns);
        if (damage) findings.push(blocking('seal-broken', `${subject} (audit log entry ${id}): ${damage}.`));
        ctx.progress('Checking seals', ++done, all.length);
      }
    }
    return findings;
  }

  /** Finds rows that no entry seals, in tables where every row should be. */
  async unsealed(ctx: Context, tables: readonly string[]): Promise<Finding[]> {
    const byTable = groupBy(await this.allSeals(ctx), ({ seal }) => seal.table);
    const findings: Finding[] = [];
    for (const table of tables) {
      const seals = byTable.get(table)?.map(({ seal }) => seal) ?? [];
      const count = await this.countUnsealed(ctx, table, seals);
      if (count === 0) continue;
      findings.push(blocking('unsealed-rows', `${table} has ${formatCount(count, 'row')} unknown to the audit log.`));
    }
    return findings;
  }

  private allSeals(ctx: Context): Promise<EntrySeal[]> {
    return ctx.db.query('SELECT id, subject, seal FROM audit_log, jsonb_array_elements(seals) seal ORDER BY id');
  }

  private async damageTo(ctx: Context, seal: Seal, columns: ColumnInfo[]): Promise<string | undefined> {
    const lost = seal.columns.find((name) => !columns.some((column) => column.name === name));
    if (lost) return `${seal.table} has lost its column ${lost}`;
    const { rows, digest } = await digestOf(ctx.db, seal, columns);
    if (rows !== seal.rows) return `it sealed ${formatCount(seal.rows, 'row')} of ${seal.table}, now ${rows}`;
    return digest === seal.digest ? undefined : `a sealed row of ${seal.table} was changed`;
  }

  private async countUnsealed(ctx: Context, table: string, seals: Seal[]): Promise<number> {
    const covered = seals.map((seal) => `SELECT sealed.ctid FROM ${selection(seal)}`);
    const batches = [`SELECT NULL::tid AS ctid`];
    // Nested in batches, since one flat union of thousands would overflow the parser's stack.
    while (covered.length > 0) {
      batches.push(`SELECT ctid FROM (${covered.splice(0, SEALS_PER_QUERY).join(' UNION ALL ')} OFFSET 0) batch`);
    }
    const [row] = await ctx.db.query<{ count: number }[]>(`
      SELECT count(*)::integer FROM ${escapeIdentifier(table)} stored
      WHERE NOT EXISTS (SELECT FROM (${batches.join(' UNION ALL ')} OFFSET 0) covered WHERE covered.ctid = stored.ctid)`);
    return row?.count ?? 0;
  }
}
