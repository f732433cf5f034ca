import { NotFound, type Finding, type Line, type Month } from '@milkpool/figures';
import {
  summaryOf,
  type FundObligation,
  type Inventory,
  type MonthInput,
  type MonthResult,
  type OrderNumber,
  type ReportResult,
} from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { assertOrder, isOffice, maySee, type Context } from '../core';
import { Checks } from './checks';
import { RevisionRecord, type Outcome } from './revision.entity';
import { readPart, type MonthBasis, type MonthTerms } from './stored-input';

/** One closing of a month. Revision 1 is the announced pool, which every later one keeps. */
export type Revision = Omit<RevisionRecord, 'outcome'>;

export type RevisionKey = Pick<Revision, 'id' | 'order'>;

/** What a revision came to, as far as it is the actor's to see. */
export interface RevisionOutcome {
  obligations: FundObligation[];
  findings: Finding[];
  fundProof: Line[];
}

export function visibleFindings({ actor }: Pick<Context, 'actor'>, findings: readonly Finding[]): Finding[] {
  return findings.filter(({ handlerId }) => maySee(actor, { handlerId: handlerId ?? null }));
}

/** A revision's reason may speak of any handler, so only the office reads it. */
function asSeenBy(ctx: Context, record: RevisionRecord): Revision {
  const { outcome, ...revision } = record;
  return isOffice(ctx, record.order) ? revision : { ...revision, reason: null };
}

/** Closed months, as they were stored. Nothing here computes a figure. */
@Injectable()
export class Revisions {
  constructor(private readonly checks: Checks) {}

  /** Oldest first. Without an order, those of every order that the actor may see. */
  async list(ctx: Context, filter: { order?: OrderNumber; month?: Month } = {}): Promise<Revision[]> {
    const { order, month } = filter;
    if (order) assertOrder(ctx.actor, order);
    const where = { ...(order && { order }), ...(month && { month }) };
    const records = await ctx.db.find(RevisionRecord, {
      where,
      order: { month: 'ASC', order: 'ASC', revision: 'ASC' },
    });
    return records
      .filter((record) => maySee(ctx.actor, { order: record.order }))
      .map((record) => asSeenBy(ctx, record));
  }

  /** The latest, unless one is named. Null while the month is open. */
  async find(ctx: Context, order: OrderNumber, month: Month, revision?: number): Promise<Revision | null> {
    assertOrder(ctx.actor, order);
    const where = { order, month, ...(revision && { revision }) };
    const record = await ctx.db.findOne(RevisionRecord, { where, order: { revision: 'DESC' } });
    return record && asSeenBy(ctx, record);
  }

  async get(ctx: Context, order: OrderNumber, month: Month, revision?: number): Promise<Revision> {
    const found = await this.find(ctx, order, month, revision);
    if (found) return found;
    throw new NotFound(
      revision ? `Order ${order}, ${month} has no revision ${revision}.` : `Order ${order}, ${month} is not closed.`,
    );
  }

  /** Oldest first. */
  async closedMonths(ctx: Context, order: OrderNumber): Promise<Month[]> {
    assertOrder(ctx.actor, order);
    const records = await ctx.db.find(RevisionRecord, {
      select: { id: true, month: true },
      where: { order, revision: 1 },
      order: { month: 'ASC' },
    });
    return records.map(({ month }) => month);
  }

  async outcome(ctx: Context, revision: RevisionKey): Promise<RevisionOutcome> {
    assertOrder(ctx.actor, revision.order);
    const { obligations, findings, fundProof } = await this.storedOutcome(ctx, revision);
    return {
      obligations: obligations.filter(({ handlerId }) => maySee(ctx.actor, { handlerId })),
      findings: visibleFindings(ctx, findings),
      fundProof: isOffice(ctx, revision.order) ? fundProof : [],
    };
  }

  /** In the order of their identifiers. A handler gets only its own. */
  async reports(
    ctx: Context,
    revision: RevisionKey,
    filter: { reportId?: string; handlerId?: string } = {},
  ): Promise<ReportResult[]> {
    assertOrder(ctx.actor, revision.order);
    const rows = await ctx.db.query<{ result: ReportResult }[]>(
      `SELECT result FROM revision_reports
       WHERE revision_id = $1 AND report_id = coalesce($2, report_id) AND handler_id = coalesce($3, handler_id)
       ORDER BY report_id`,
      [revision.id, filter.reportId, filter.handlerId],
    );
    return rows.map(({ result }) => result).filter(({ handlerId }) => maySee(ctx.actor, { handlerId }));
  }

  async report(ctx: Context, revision: RevisionKey, reportId: string): Promise<ReportResult> {
    const [report] = await this.reports(ctx, revision, { reportId });
    if (!report) throw new NotFound(`Report ${reportId} was not found.`);
    return report;
  }

  // What follows holds every handler's figures, whoever asks. It is for calculations and documents: show a handler only its own.

  async storedOutcome(ctx: Context, { id }: RevisionKey): Promise<Outcome> {
    return (await ctx.db.findOneOrFail(RevisionRecord, { select: { id: true, outcome: true }, where: { id } })).outcome;
  }

  /** The input without its producers or its long tables. */
  basis(ctx: Context, revision: RevisionKey): Promise<MonthBasis> {
    return readPart(ctx, revision.id, 'basis');
  }

  async terms(ctx: Context, revision: RevisionKey): Promise<MonthTerms> {
    const basis = await this.basis(ctx, revision);
    return { ...basis, filed: { ...basis.filed, ...(await readPart(ctx, revision.id, 'producers')) } };
  }

  async input(ctx: Context, revision: RevisionKey): Promise<MonthInput> {
    const terms = await this.terms(ctx, revision);
    return { ...terms, filed: { ...terms.filed, ...(await readPart(ctx, revision.id, 'filings')) } };
  }

  /** Each report's closing inventory in every revision of a month, oldest first. */
  async closingInventories(ctx: Context, order: OrderNumber, month: Month): Promise<Map<string, Inventory[]>> {
    const rows = await ctx.db.query<{ reportId: string; closings: Inventory[] }[]>(
      `SELECT report_id AS "reportId", json_agg(result -> 'closingInventory' ORDER BY revision) AS closings
       FROM revisions JOIN revision_reports ON revision_id = id WHERE order_no = $1 AND month = $2 GROUP BY report_id`,
      [order, month],
    );
    return new Map(rows.map(({ reportId, closings }) => [reportId, closings]));
  }

  /** The whole result, for the office. */
  async result(ctx: Context, revision: Revision): Promise<MonthResult> {
    return { ...(await this.withoutChecks(ctx, revision)), checks: await this.checks.withLines(ctx, revision) };
  }

  /** The content of summary.json, for the office. */
  async summary(ctx: Context, revision: Revision): Promise<Record<string, unknown>> {
    const result = await this.withoutChecks(ctx, revision);
    return summaryOf({ ...result, checks: await this.checks.totals(ctx, revision) }, revision.revision);
  }

  private async withoutChecks(ctx: Context, revision: Revision): Promise<Omit<MonthResult, 'checks'>> {
    const { order, month, dueDates, pool } = revision;
    if (!isOffice(ctx, order)) throw new NotFound(`The whole of order ${order}, ${month} is not yours to see.`);
    return {
      order,
      month,
      dueDates,
      pool,
      ...(await this.storedOutcome(ctx, revision)),
      reports: await this.reports(ctx, revision),
    };
  }
}
