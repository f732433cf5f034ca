import { money, present, sortedGroups, type Exact, type IsoDate } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { assertOffice, type Context } from '../core';
import type { AccountLine } from './account-lines';
import { BANK, handlerAccount, INTEREST, OTHER_DEBTS, owedBy } from './ledger/chart-of-accounts';
import type { LedgerEntry } from './ledger/ledger-entry.entity';
import { Ledger, type NewEntry } from './ledger/ledger.service';

const CREDITED = { debt: OTHER_DEBTS, interest: INTEREST, debt_payment: BANK };

export interface DebtEntry {
  order: OrderNumber;
  handlerId: string;
  /** Names the debt. */
  reference: string;
  regime: string;
  kind: keyof typeof CREDITED;
  date: IsoDate;
  description: string;
  cite?: string;
  /** Positive: the handler owes more. */
  amount: Exact;
  days?: number;
  ratePct?: Exact;
}

/** Gives what a handler's debts have earned through a day and is not yet posted. */
export type Accruals = (ctx: Context, order: OrderNumber, handlerId: string, asOf: IsoDate) => Promise<DebtEntry[]>;

function newEntry({ days, ratePct, ...entry }: DebtEntry): NewEntry {
  const accounts = { debitAccount: handlerAccount(entry.handlerId), creditAccount: CREDITED[entry.kind] };
  return { ...entry, ...accounts, detail: { days, ratePct } };
}

function debtEntry(entry: LedgerEntry, reference: string): DebtEntry {
  const { order, date, description, detail } = entry;
  return {
    order,
    handlerId: present(entry.handlerId, "a debt's handler"),
    reference,
    regime: present(entry.regime, "a debt's regime"),
    kind: entry.kind as DebtEntry['kind'],
    date,
    description,
    cite: entry.cite ?? undefined,
    amount: money(owedBy(entry)),
    days: detail.days,
    ratePct: detail.ratePct,
  };
}

/**
 * Receivables and payables under regimes other than the order's. They show in a handler's account, but are applied by
 * their own rules: offsets, payouts and § 1000.78 pass over them.
 */
@Injectable()
export class OtherDebts {
  private readonly sources: Accruals[] = [];

  constructor(private readonly ledger: Ledger) {}

  accrueWith(source: Accruals): void {
    this.sources.push(source);
  }

  async post(ctx: Context, entries: readonly DebtEntry[]): Promise<void> {
    for (const [, ofDebt] of sortedGroups(entries, ({ order, reference }) => `${order} ${reference}`)) {
      const { order, handlerId, reference } = ofDebt[0];
      assertOffice(ctx, order);
      const subject = `Order ${order}, handler ${handlerId}, ${reference}`;
      await this.ledger.post(ctx, ofDebt.map(newEntry), { action: 'debt.post', subject, order });
    }
  }

  async posted(ctx: Context, order: OrderNumber, reference: string): Promise<DebtEntry[]> {
    const entries = await this.ledger.entries(ctx, { order, reference, kind: In(Object.keys(CREDITED)) });
    return entries.map((entry) => debtEntry(entry, reference));
  }

  async unpostedLines(ctx: Context, order: OrderNumber, handlerId: string, asOf: IsoDate): Promise<AccountLine[]> {
    const accrued: DebtEntry[] = [];
    for (const source of this.sources) accrued.push(...(await source(ctx, order, handlerId, asOf)));
    return accrued.map(
      ({ order: _order, handlerId: _handlerId, cite = null, days = null, ratePct = null, ...line }) => ({
        ...line,
        cite,
        days,
        ratePct,
        fund: null,
        month: null,
        due: null,
      }),
    );
  }
}
