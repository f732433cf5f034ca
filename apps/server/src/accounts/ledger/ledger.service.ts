import { dec, money, present, type Decimal, type DecimalLike, type Exact, type IsoDate } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import type { FindOptionsWhere } from 'typeorm';
import { AuditLog, Clock, type AuditEvent, type Context } from '../../core';
import { LedgerEntry } from './ledger-entry.entity';

type Always = 'order' | 'date' | 'kind' | 'debitAccount' | 'creditAccount' | 'description';
type Stamped = 'id' | 'recordedOn' | 'recordedBy';

/** An entry to post. A negative amount swaps its two accounts, and a zero one is dropped. */
export type NewEntry = Pick<LedgerEntry, Always> &
  Partial<Omit<LedgerEntry, Always | Stamped | 'amount'>> & { amount: DecimalLike };

const INSERT = `
  INSERT INTO ledger_entries (order_no, date, kind, debit_account, credit_account, amount, description, cite,
    handler_id, fund, month, revision_id, due, regime, reference, refers_to, detail, recorded_on, recorded_by)
  SELECT entry.*, $2::date, $3::text
  FROM jsonb_to_recordset($1) AS entry("order" integer, date date, kind text, "debitAccount" text,
    "creditAccount" text, amount numeric, description text, cite text, "handlerId" text, fund text, month text,
    "revisionId" integer, due date, regime text, reference text, "refersTo" integer, detail jsonb)
  RETURNING id`;

const BALANCES = `
  SELECT side.account, sum(side.amount) AS balance
  FROM ledger_entries entry,
    LATERAL (VALUES (debit_account, entry.amount), (credit_account, -entry.amount)) side(account, amount)
  WHERE order_no = $1 AND date <= $2
  GROUP BY side.account`;

function rowOf(entry: NewEntry): NewEntry {
  const amount = dec(entry.amount);
  const sides = amount.isNeg() ? { debitAccount: entry.creditAccount, creditAccount: entry.debitAccount } : {};
  return { detail: {}, ...entry, ...sides, amount: money(amount.abs()) };
}

/** The one way into the ledger. It checks no actor's scope: the services that use it do. */
@Injectable()
export class Ledger {
  constructor(
    private readonly auditLog: AuditLog,
    private readonly clock: Clock,
  ) {}

  /** Posts entries and seals them in the audit log under `event`. Returns their ids, in order. */
  async post(ctx: Context, entries: readonly NewEntry[], event: AuditEvent): Promise<number[]> {
    const rows = entries.filter(({ amount }) => !dec(amount).isZero()).map(rowOf);
    if (rows.length === 0) return [];
    const stamp = [this.clock.today(), ctx.actor.name];
    const posted = await ctx.db.query<{ id: number }[]>(INSERT, [JSON.stringify(rows), ...stamp]);
    const ids = posted.map(({ id }) => id);
    await this.auditLog.record(ctx, { ...event, seals: [{ table: 'ledger_entries', ids }] });
    return ids;
  }

  /** In the order in which they were posted. */
  entries(ctx: Context, where: FindOptionsWhere<LedgerEntry>): Promise<LedgerEntry[]> {
    return ctx.db.find(LedgerEntry, { where, order: { id: 'ASC' } });
  }

  /** By account, at the end of a day. A credit balance is negative. */
  async balances(ctx: Context, order: OrderNumber, asOf: IsoDate): Promise<Map<string, Decimal>> {
    const rows = await ctx.db.query<{ account: string; balance: Exact }[]>(BALANCES, [order, asOf]);
    return new Map(rows.map(({ account, balance }) => [account, dec(balance)]));
  }

  async lastId(ctx: Context): Promise<number> {
    const [last] = await ctx.db.query<{ id: number }[]>('SELECT coalesce(max(id), 0) AS id FROM ledger_entries');
    return present(last, 'the last entry').id;
  }

  /** The orders that have any entry. */
  async orders(ctx: Context): Promise<OrderNumber[]> {
    const rows = await ctx.db.query<{ order: OrderNumber }[]>(
      'SELECT DISTINCT order_no AS "order" FROM ledger_entries ORDER BY 1',
    );
    return rows.map(({ order }) => order);
  }
}
