import { max, money, sortBy, sumBy, type Decimal, type Exact, type IsoDate, type Month } from '@milkpool/figures';
import { ageDebts, openObligations, type OrderNumber } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { LessThanOrEqual } from 'typeorm';
import { assertOffice, type Context } from '../core';
import { HandlerNames, type NameOf } from './handler-names.service';
import { GENERAL_ACCOUNTS, handlerOf } from './ledger/chart-of-accounts';
import { standingsOf } from './ledger/handler-entries';
import type { EntryKind } from './ledger/ledger-entry.entity';
import { Ledger } from './ledger/ledger.service';

export interface TrialBalanceLine {
  account: string;
  name: string;
  handlerId: string | null;
  debit: Exact;
  credit: Exact;
}

export interface TrialBalance {
  order: OrderNumber;
  asOf: IsoDate;
  accounts: TrialBalanceLine[];
  debits: Exact;
  credits: Exact;
}

export interface AgingLine {
  handlerId: string;
  handlerName: string;
  notYetDue: Exact;
  days1To30: Exact;
  days31To60: Exact;
  days61To90: Exact;
  over90Days: Exact;
  /** What the funds owe the handler, and money that has settled nothing. Negative when in its favor. */
  credit: Exact;
  balance: Exact;
  /** The part of the balance that is unpaid late charges. */
  lateCharges: Exact;
}

export interface JournalEntry {
  id: number;
  date: IsoDate;
  kind: EntryKind;
  description: string;
  debit: string;
  credit: string;
  amount: Exact;
  month: Month | null;
  refersTo: number | null;
  recordedOn: IsoDate;
  recordedBy: string;
}

function accountName(account: string, nameOf: NameOf): string {
  const handlerId = handlerOf(account);
  return handlerId === null ? (GENERAL_ACCOUNTS.get(account) ?? account) : `${nameOf(handlerId)} (${handlerId})`;
}

@Injectable()
export class LedgerReports {
  constructor(
    private readonly ledger: Ledger,
    private readonly handlers: HandlerNames,
  ) {}

  /** The sums of the posted entries, by account. */
  async trialBalance(ctx: Context, order: OrderNumber, asOf: IsoDate): Promise<TrialBalance> {
    assertOffice(ctx, order);
    const balances = await this.ledger.balances(ctx, order, asOf);
    const nameOf = await this.handlers.lookup(ctx);
    const ordered = new Set([...GENERAL_ACCOUNTS.keys(), ...[...balances.keys()].sort()]);
    const accounts = [...ordered].flatMap((account) => {
      const balance = balances.get(account);
      if (balance === undefined) return [];
      const sides = { debit: money(max(balance, 0)), credit: money(max(balance.neg(), 0)) };
      return [{ account, name: accountName(account, nameOf), handlerId: handlerOf(account), ...sides }];
    });
    const total = (side: 'debit' | 'credit'): Exact => money(sumBy(accounts, (line) => line[side]));
    return { order, asOf, accounts, debits: total('debit'), credits: total('credit') };
  }

  /** Every handler's obligations under the order, by the days since they were due. */
  async aging(ctx: Context, order: OrderNumber, asOf: IsoDate): Promise<AgingLine[]> {
    assertOffice(ctx, order);
    const entries = await this.ledger.entries(ctx, { order, date: LessThanOrEqual(asOf) });
    const nameOf = await this.handlers.lookup(ctx);
    return [...standingsOf(entries, asOf)].map(([handlerId, standing]) => {
      const debts = openObligations(standing).filter(({ unpaid }) => unpaid.gt(0));
      const total = (figure: 'unpaid' | 'charges'): Decimal => sumBy(debts, (debt) => debt[figure]);
      const ages = ageDebts(debts, asOf);
      return {
        handlerId,
        handlerName: nameOf(handlerId),
        notYetDue: money(ages.notYetDue),
        days1To30: money(ages.days1To30),
        days31To60: money(ages.days31To60),
        days61To90: money(ages.days61To90),
        over90Days: money(ages.over90Days),
        credit: money(standing.balance.minus(total('unpaid'))),
        balance: money(standing.balance),
        lateCharges: money(total('charges')),
      };
    });
  }

  /** The entries dated through a day, newest first. */
  async journal(ctx: Context, order: OrderNumber, asOf: IsoDate): Promise<JournalEntry[]> {
    assertOffice(ctx, order);
    const entries = await this.ledger.entries(ctx, { order, date: LessThanOrEqual(asOf) });
    const nameOf = await this.handlers.lookup(ctx);
    return sortBy(entries, ({ date }) => date)
      .reverse()
      .map((entry) => {
        const { id, date, kind, description, amount, month, refersTo, recordedOn, recordedBy } = entry;
        const sides = {
          debit: accountName(entry.debitAccount, nameOf),
          credit: accountName(entry.creditAccount, nameOf),
        };
        return { id, date, kind, description, ...sides, amount, month, refersTo, recordedOn, recordedBy };
      });
  }
}
