import type { Exact, Month } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { containing, type Context } from '../core';

export const PARTY_KINDS = ['handler', 'plant', 'producer'] as const;
export type PartyKind = (typeof PARTY_KINDS)[number];

export interface Party {
  kind: PartyKind;
  id: string;
  name: string;
}

/** A party's part in one report of a closed month, in its latest revision. */
export interface PartyMonth {
  order: OrderNumber;
  month: Month;
  revision: number;
  reportId: string;
  handlerId: string;
  pounds: Exact;
  /** A report's value of milk, or a producer's gross. */
  value: Exact;
  /** A report's net due the fund, or a producer's final payment. */
  net: Exact;
}

const MOST_PARTIES = 50;

/** The latest revision of each month, in the orders of $1. */
const LATEST = `
  SELECT DISTINCT ON (order_no, month) id, order_no, month, revision FROM revisions
  WHERE $1::integer[] IS NULL OR order_no = ANY ($1) ORDER BY order_no, month, revision DESC`;

const REPORT_FIGURES = `result -> 'producerMilk' ->> 'pounds' AS pounds, result ->> 'value' AS value, result ->> 'netDueFund' AS net`;

const STORED: Record<PartyKind, { table: string; column: string; figures: string }> = {
  handler: { table: 'revision_reports', column: 'handler_id', figures: REPORT_FIGURES },
  plant: { table: 'revision_reports', column: 'report_id', figures: REPORT_FIGURES },
  producer: { table: 'producer_checks', column: 'producer_id', figures: 'pounds, gross AS value, final AS net' },
};

function matching(kind: PartyKind): string {
  const { table, column } = STORED[kind];
  return `(
    SELECT DISTINCT ON (${kind}_id) '${kind}' AS kind, ${kind}_id AS id, name FROM ${kind}s party
    WHERE (${kind}_id ILIKE $2 OR name ILIKE $2)
      AND ($1::integer[] IS NULL OR EXISTS (SELECT FROM ${table} JOIN latest ON id = revision_id WHERE ${table}.${column} = party.${kind}_id))
    ORDER BY ${kind}_id, from_month DESC NULLS LAST)`;
}

/** Handlers, plants and producers across closed months. It is for the office: no handler's user may call it. */
@Injectable()
export class Search {
  /** An exact identifier comes first. Someone limited to a few orders finds only the parties of those. */
  parties({ db, actor }: Context, text: string): Promise<Party[]> {
    return db.query(
      `WITH latest AS (${LATEST}) SELECT * FROM (${PARTY_KINDS.map(matching).join(' UNION ALL ')}) found
       ORDER BY lower(id) <> lower($3), kind, id LIMIT ${MOST_PARTIES}`,
      [actor.orders, containing(text), text],
    );
  }

  /** Newest first. */
  months({ db, actor }: Context, kind: PartyKind, id: string): Promise<PartyMonth[]> {
    const { table, column, figures } = STORED[kind];
    return db.query(
      `SELECT order_no AS "order", month, revision, report_id AS "reportId", handler_id AS "handlerId", ${figures}
       FROM (${LATEST}) latest JOIN ${table} ON revision_id = id WHERE ${column} = $2 ORDER BY month DESC, order_no, report_id`,
      [actor.orders, id],
    );
  }
}
