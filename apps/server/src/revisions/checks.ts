import { NotFound } from '@milkpool/figures';
import type { CheckTotals, ProducerCheck } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { assertOrder, type Context } from '../core';
import { CHECK_COLUMNS, selectList, TOTAL_COLUMNS } from './check-columns';
import type { RevisionKey } from './revisions';

export const CHECK_SORTS = ['producerId', 'producerName', 'pounds', 'gross', 'partial', 'deductions', 'final'] as const;

export interface CheckFilter {
  reportId?: string;
  handlerId?: string;
  paidThrough?: string;
  producerIds?: readonly string[];
  /** Part of a producer's identifier or name. */
  search?: string;
  /** By report and producer, unless this says otherwise. */
  sort?: (typeof CHECK_SORTS)[number];
  descending?: boolean;
  offset?: number;
  limit?: number;
}

export interface ListedCheck extends CheckTotals {
  producerName: string;
}

export type CheckGroup = Pick<
  CheckTotals,
  'reportId' | 'producerId' | 'handlerId' | 'paidThrough' | 'partial' | 'marginPremium'
>;

const LISTED_COLUMNS = { ...TOTAL_COLUMNS, producerName: 'producer_name' };

const MATCHING = `
  FROM producer_checks
  WHERE revision_id = $1
    AND ($2::text IS NULL OR $2 IN (handler_id, paid_through))
    AND ($3::text IS NULL OR report_id = $3)
    AND ($4::text IS NULL OR handler_id = $4)
    AND ($5::text IS NULL OR paid_through = $5)
    AND ($6::text[] IS NULL OR producer_id = ANY ($6))
    AND ($7::text IS NULL OR strpos(lower(producer_id || ' ' || producer_name), lower($7)) > 0)`;

/** Producers' checks as they were stored. A handler sees those that it owes, and a cooperative those that it collects. */
@Injectable()
export class Checks {
  withLines(ctx: Context, revision: RevisionKey, filter: CheckFilter = {}): Promise<ProducerCheck[]> {
    return this.select(ctx, revision, filter, CHECK_COLUMNS);
  }

  totals(ctx: Context, revision: RevisionKey, filter: CheckFilter = {}): Promise<ListedCheck[]> {
    return this.select(ctx, revision, filter, LISTED_COLUMNS);
  }

  /** Only some of each check's columns, for reading thousands. */
  only<Key extends keyof CheckTotals>(
    ctx: Context,
    revision: RevisionKey,
    keys: readonly Key[],
    filter: CheckFilter = {},
  ): Promise<Pick<CheckTotals, Key>[]> {
    return this.select(ctx, revision, filter, Object.fromEntries(keys.map((key) => [key, TOTAL_COLUMNS[key]])));
  }

  /** For each report, handler and collector: its first producer, and its largest partial payment and premium. */
  groups(ctx: Context, revision: RevisionKey): Promise<CheckGroup[]> {
    return ctx.db.query(
      `SELECT report_id AS "reportId", min(producer_id) AS "producerId", handler_id AS "handlerId",
         paid_through AS "paidThrough", max(abs(partial)) AS partial, max(margin_premium) AS "marginPremium"
       ${MATCHING} GROUP BY report_id, handler_id, paid_through ORDER BY 1, 2`,
      valuesOf(ctx, revision, {}),
    );
  }

  async count(ctx: Context, revision: RevisionKey, filter: CheckFilter = {}): Promise<number> {
    const [all] = await ctx.db.query<{ count: number }[]>(
      `SELECT count(*)::integer ${MATCHING}`,
      valuesOf(ctx, revision, filter),
    );
    return all?.count ?? 0;
  }

  async get(
    ctx: Context,
    revision: RevisionKey,
    reportId: string,
    producerId: string,
  ): Promise<ProducerCheck & ListedCheck> {
    const filter = { reportId, producerIds: [producerId] };
    const [check] = await this.select<ProducerCheck & ListedCheck>(ctx, revision, filter, {
      ...CHECK_COLUMNS,
      ...LISTED_COLUMNS,
    });
    if (!check) throw new NotFound(`No check for producer ${producerId} was found in report ${reportId}.`);
    return check;
  }

  private select<Row>(
    ctx: Context,
    revision: RevisionKey,
    filter: CheckFilter,
    columns: Record<string, string>,
  ): Promise<Row[]> {
    const sorted = filter.sort ? `${LISTED_COLUMNS[filter.sort]} ${filter.descending ? 'DESC' : 'ASC'}, ` : '';
    return ctx.db.query<Row[]>(
      `SELECT ${selectList(columns)} ${MATCHING} ORDER BY ${sorted}report_id, producer_id OFFSET $8 LIMIT $9`,
      [...valuesOf(ctx, revision, filter), filter.offset, filter.limit],
    );
  }
}

function valuesOf({ actor }: Context, revision: RevisionKey, filter: CheckFilter): unknown[] {
  assertOrder(actor, revision.order);
  const own = actor.role === 'handler' ? (actor.handlerId ?? '') : null;
  return [revision.id, own, filter.reportId, filter.handlerId, filter.paidThrough, filter.producerIds, filter.search];
}
