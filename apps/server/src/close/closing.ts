import { addMonths, dec, Refusal, type Exact, type Finding } from '@milkpool/figures';
import type { FundObligation, LimitException } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { isDeepStrictEqual } from 'node:util';
import { Postings } from '../accounts/postings.service';
import { assertOffice, type Context } from '../core';
import { CreditInputs } from '../credits/credit-inputs';
import { Book, type Period } from '../intake';
import { Revisions, RevisionStore, type Revision } from '../revisions';
import { Approvals } from './approvals';
import { calculate, type Calculation } from './calculation';
import type { CloseRequest } from './close-request.entity';
import { changedTables, digestOf } from './fingerprint';
import { MonthInputs, type GatheredMonth } from './month-inputs';

export interface CloseOrder extends Period {
  /** Allows a closed month its next revision. */
  reason?: string;
  limitException?: LimitException;
  /** A draft's digest: the close is refused unless it comes to the same. */
  draft?: string;
}

export interface CloseOutcome extends Period {
  status: 'closed' | 'revised' | 'unchanged';
  revision: number;
  ppd: Exact | null;
  uniformPrice: Exact;
  producerLb: Exact;
  handlerValue: Exact;
  warnings: Finding[];
}

function outcomeOf(
  status: CloseOutcome['status'],
  stored: Pick<Revision, 'order' | 'month' | 'revision' | 'pool'>,
  warnings: Finding[] = [],
): CloseOutcome {
  const { order, month, revision, pool } = stored;
  const { ppd, uniformPrice, handlerValue } = pool;
  return {
    order,
    month,
    status,
    revision,
    ppd,
    uniformPrice,
    producerLb: pool.producerMilk.pounds,
    handlerValue,
    warnings,
  };
}

/** A report that came to nothing before, such as a nil one filed in its place, is as late as one that was absent. */
function reportsFiledSince(before: readonly FundObligation[], now: readonly FundObligation[]): string[] {
  const withFigures = (obligations: readonly FundObligation[]): Set<string> => {
    const amounts = obligations.flatMap(({ byReport }) => Object.entries(byReport));
    return new Set(amounts.filter(([, amount]) => !dec(amount).isZero()).map(([reportId]) => reportId));
  };
  const known = withFigures(before);
  return [...withFigures(now)].filter((reportId) => !known.has(reportId));
}

export function changedSinceClose({ order, month }: Period, tables: readonly string[]): Refusal {
  return new Refusal(
    `Order ${order}, ${month} is closed, and its input has changed (${tables.join(', ')}). ` +
      'To accept the change, revise the month with a reason (settle --revise REASON).',
  );
}

/** Closes and revises months. Call it in `Database.write`: the lock on the books makes two closes of a month one. */
@Injectable()
export class Closing {
  constructor(
    private readonly inputs: MonthInputs,
    private readonly revisions: Revisions,
    private readonly store: RevisionStore,
    private readonly approvals: Approvals,
    private readonly postings: Postings,
    private readonly credits: CreditInputs,
    private readonly book: Book,
  ) {}

  /** The tables that differ from what a closed month's latest revision was worked from. */
  async changes(ctx: Context, { closed, facts }: GatheredMonth): Promise<string[]> {
    return closed ? changedTables(await this.revisions.input(ctx, closed), facts) : [];
  }

  /** Returns the month's outcome, and then that of any later month into whose inventory a revision was followed. */
  async close(ctx: Context, asked: CloseOrder): Promise<CloseOutcome[]> {
    const { order, month, reason } = asked;
    const gathered = await this.gather(ctx, asked);
    const { closed } = gathered;
    const changes = await this.changes(ctx, gathered);
    if (closed && changes.length === 0) return [outcomeOf('unchanged', closed)];
    if (closed && !reason) throw changedSinceClose(asked, changes);

    ctx.progress(`Settling order ${order}, ${month}`);
    const draft = calculate(gathered);
    if (asked.draft !== undefined && asked.draft !== digestOf(draft)) {
      throw new Refusal(
        `The figures of order ${order}, ${month} have changed since that draft. Run a new draft and look at it first.`,
      );
    }
    const request = await this.approvals.approved(ctx, draft, (closed?.revision ?? 0) + 1);
    const requestedBy = request?.requestedBy ?? null;
    const terms = { ...asked, limitException: asked.limitException ?? request?.limitException ?? undefined };
    const outcome = await this.record(ctx, draft, closed, terms, requestedBy);
    return [outcome, ...(closed ? await this.followInventory(ctx, terms, outcome.revision, requestedBy) : [])];
  }

  /** Asks for a second person to close the month as it now stands. */
  async request(ctx: Context, asked: CloseOrder): Promise<CloseRequest> {
    const gathered = await this.gather(ctx, asked);
    const { closed } = gathered;
    const changes = await this.changes(ctx, gathered);
    if (closed && changes.length === 0)
      throw new Refusal(`Order ${asked.order}, ${asked.month} is closed, and nothing has changed.`);
    if (closed && !asked.reason) throw changedSinceClose(asked, changes);
    const { reason = null, limitException = null } = asked;
    return this.approvals.request(ctx, calculate(gathered), (closed?.revision ?? 0) + 1, { reason, limitException });
  }

  private gather(ctx: Context, { order, month }: Period): Promise<GatheredMonth> {
    assertOffice(ctx, order);
    return this.inputs.gather(ctx, order, month);
  }

  private async record(
    ctx: Context,
    { input, result }: Calculation,
    closed: Revision | null,
    asked: CloseOrder,
    requestedBy: string | null,
  ): Promise<CloseOutcome> {
    const { order, month, dueDates, obligations } = result;
    const revision = (closed?.revision ?? 0) + 1;
    const reason = closed ? (asked.reason ?? null) : null;
    const throughSubmissionId = await this.book.latestSubmissionId(ctx);
    const revisionId = await this.store.add(ctx, input, result, { revision, reason, requestedBy, throughSubmissionId });

    const opening = input.filed.settings['fund_balance'];
    if (!closed && opening !== undefined) await this.postings.open(ctx, order, 'producer_settlement', month, opening);
    await this.credits.openFunds(ctx, input);

    const previous = closed && (await this.revisions.storedOutcome(ctx, closed)).obligations;
    const lateReportIds = previous ? reportsFiledSince(previous, obligations) : [];
    const { limitException } = asked;
    await this.postings.postRevision(ctx, {
      revisionId,
      order,
      month,
      revision,
      dueDates,
      obligations,
      previous,
      lateReportIds,
      limitException,
    });
    return outcomeOf(closed ? 'revised' : 'closed', { ...result, revision }, result.findings);
  }

  /** A corrected closing inventory is the next month's opening one. */
  private async followInventory(
    ctx: Context,
    asked: CloseOrder,
    revision: number,
    requestedBy: string | null,
  ): Promise<CloseOutcome[]> {
    const { order, month } = asked;
    const closings = await this.revisions.closingInventories(ctx, order, month);
    const corrected = [...closings.values()].some(
      (history) => history.length > 1 && !isDeepStrictEqual(history.at(-1), history.at(-2)),
    );
    const next = { order, month: addMonths(month, 1) };
    if (!corrected || !(await this.revisions.find(ctx, order, next.month))) return [];

    const gathered = await this.gather(ctx, next);
    if (!(await this.changes(ctx, gathered)).includes('reports')) return [];
    const following = { ...asked, ...next, reason: `Follows revision ${revision} of ${month}: ${asked.reason}` };
    const outcome = await this.record(ctx, calculate(gathered), gathered.closed, following, requestedBy);
    return [outcome, ...(await this.followInventory(ctx, following, outcome.revision, requestedBy))];
  }
}
