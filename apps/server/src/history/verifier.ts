import { blocking, formatCount, warning, type Finding } from '@milkpool/figures';
import { settleMonth } from '@milkpool/orders';
import { errorMessage } from '@milkpool/runtime';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { LedgerChecks, type StoredObligations } from '../accounts/ledger-checks.service';
import { AuditChecks, type Context } from '../core';
import { Files } from '../intake';
import { Jobs } from '../jobs';
import { Revisions, type Revision } from '../revisions';
import { ChangeLog } from './change-log';
import { differences } from './differences';

export interface VerifyRequest {
  /** A head of the hash chain that was kept elsewhere. It must still be in the chain. */
  head?: string;
}

export interface Verification {
  revisions: number;
  ledgerEntries: number;
  logEntries: number;
  /** Null while the log is empty. */
  head: string | null;
  /** It passes if none of these blocks. */
  findings: Finding[];
}

const MOST_DIFFERENCES = 10;

/** Every table that was made append-only, but for the log itself, is sealed in the log. */
const GUARDS = `
  SELECT tgrelid::regclass::text AS "table", bool_and(tgenabled <> 'D') AS enabled
  FROM pg_trigger WHERE tgname IN ('refuse_update', 'refuse_removal') AND pg_table_is_visible(tgrelid) GROUP BY 1 ORDER BY 1`;

/** Proves the history: every revision recomputed from its stored input, the ledger against them, and the hash chain over all. */
@Injectable()
export class Verifier implements OnModuleInit {
  constructor(
    private readonly revisions: Revisions,
    private readonly ledger: LedgerChecks,
    private readonly audit: AuditChecks,
    private readonly files: Files,
    private readonly log: ChangeLog,
    private readonly jobs: Jobs,
  ) {}

  onModuleInit(): void {
    this.jobs.define('verify', (request: VerifyRequest, job) => job.read((ctx) => this.verify(ctx, request)));
  }

  async verify(ctx: Context, { head }: VerifyRequest = {}): Promise<Verification> {
    const revisions = await this.revisions.list(ctx);
    const findings: Finding[] = [];
    const billed: StoredObligations[] = [];
    for (const [done, revision] of revisions.entries()) {
      ctx.progress('Recomputing revisions', done + 1, revisions.length);
      findings.push(...(await this.recompute(ctx, revision)));
      const { id: revisionId, order, month } = revision;
      const { obligations = [] } = await this.revisions.storedOutcome(ctx, revision);
      billed.push({ revisionId, order, month, revision: revision.revision, obligations });
    }
    ctx.progress('Checking the ledger');
    const ledger = await this.ledger.check(ctx, billed);
    findings.push(...ledger.findings, ...(await this.records(ctx)));
    if (head !== undefined && !(await this.log.holds(ctx, head))) {
      findings.push(
        blocking('head-missing', `The hash chain no longer holds ${head}: the log was cut short or rewritten.`),
      );
    }
    const last = await this.log.head(ctx);
    return {
      revisions: revisions.length,
      ledgerEntries: ledger.entries,
      logEntries: last.entries,
      head: last.head,
      findings,
    };
  }

  private async recompute(ctx: Context, revision: Revision): Promise<Finding[]> {
    const subject = `Order ${revision.order}, ${revision.month}, revision ${revision.revision}`;
    try {
      const recomputed = settleMonth(await this.revisions.input(ctx, revision));
      const found = [...differences(await this.revisions.result(ctx, revision), recomputed)];
      const named = found
        .slice(0, MOST_DIFFERENCES)
        .map(({ path, stored, recomputed }) => `${path} is stored as ${stored}, but recomputes as ${recomputed}.`);
      if (found.length > MOST_DIFFERENCES)
        named.push(`${formatCount(found.length - MOST_DIFFERENCES, 'more figure')} differ.`);
      return named.map((message) => blocking('revision-differs', `${subject}: ${message}`));
    } catch (error) {
      // A damaged input may fail in any way, and that is itself what was found.
      return [blocking('revision-unreadable', `${subject} cannot be recomputed: ${errorMessage(error)}`)];
    }
  }

  /** The chain runs through every order, so someone limited to a few is told only that it is broken. */
  private async records(ctx: Context): Promise<Finding[]> {
    const guards = await ctx.db.query<{ table: string; enabled: boolean }[]>(GUARDS);
    const sealed = guards.map(({ table }) => table).filter((table) => table !== 'audit_log');
    const damage = [
      ...(await this.audit.chain(ctx)),
      ...(await this.audit.seals(ctx)),
      ...(await this.audit.unsealed(ctx, sealed)),
      ...(await this.files.verify(ctx)),
    ];
    const unguarded = guards
      .filter(({ enabled }) => !enabled)
      .map(({ table }) => warning('guard-off', `The triggers that keep ${table} append-only are disabled.`));
    if (ctx.actor.orders === null || damage.length === 0) return [...damage, ...unguarded];
    const message = `The audit log or the rows that it seals are damaged in ${formatCount(damage.length, 'place')}. An auditor of every order can see where.`;
    return [blocking('records-damaged', message), ...unguarded];
  }
}
