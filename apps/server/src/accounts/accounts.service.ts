import { money, sortBy, sum, sumBy, ZERO, type Exact, type IsoDate, type Month } from '@milkpool/figures';
import {
  openObligations,
  ORDER_REGIME,
  replayAccount,
  unappliedMoney,
  type Fund,
  type OrderNumber,
  type Standing,
} from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { LessThanOrEqual } from 'typeorm';
import { assertAccount, assertOffice, type Context } from '../core';
import { accountLines, type AccountLine } from './account-lines';
import { HandlerNames } from './handler-names.service';
import { accountOf, standingsOf } from './ledger/handler-entries';
import type { LedgerEntry } from './ledger/ledger-entry.entity';
import { Ledger } from './ledger/ledger.service';
import { OtherDebts } from './other-debts.service';

export interface AccountRequest {
  order: OrderNumber;
  handlerId: string;
  asOf: IsoDate;
  /** Leaves out whatever was recorded after this day. */
  knownOn?: IsoDate;
}

export interface UnpaidObligation {
  description: string;
  fund: Fund;
  month: Month;
  due: IsoDate;
  /** Positive: the handler owes. */
  billed: Exact;
  /** With its unpaid late charges. */
  unpaid: Exact;
  lateCharges: Exact;
}

export interface RunningLine extends AccountLine {
  balance: Exact;
}

export interface HandlerAccount {
  order: OrderNumber;
  handlerId: string;
  handlerName: string;
  asOf: IsoDate;
  /** Positive: the handler owes. */
  balance: Exact;
  /** All that § 1000.78 has charged, paid or not. */
  lateCharges: Exact;
  /** The part of the balance that is past due under the order. */
  overdue: Exact;
  /** Negative: the handler has paid more than it owes. Positive: it has been paid more than it was owed. */
  unapplied: Exact;
  /** The part of the balance that is under other regimes. */
  otherDebts: Exact;
  /** What the producer-settlement fund has not paid on time. The handler may reduce producers' pay by no more, § .73. */
  reductions: { month: Month; due: IsoDate; amount: Exact }[];
  unpaid: UnpaidObligation[];
  lines: RunningLine[];
}

export interface UnpaidHandler {
  handlerId: string;
  amount: Exact;
  months: Month[];
}

/** An obligation under §§ .71 and .72, as against an audit adjustment or a partially regulated plant's. */
function isPoolObligation({ kind, fund, detail }: LedgerEntry): boolean {
  const monthly = kind === 'obligation' || detail.lateReport === true;
  return monthly && fund === 'producer_settlement' && detail.basis === 'pool';
}

function withBalances(lines: AccountLine[]): RunningLine[] {
  let balance = ZERO;
  return sortBy(lines, ({ date }) => date).map((line) => {
    balance = balance.plus(line.amount);
    return { ...line, balance: money(balance) };
  });
}

function whatIsOpen(
  entries: readonly LedgerEntry[],
  standing: Standing,
  asOf: IsoDate,
): Pick<HandlerAccount, 'overdue' | 'reductions' | 'unpaid'> {
  const open = openObligations(standing);
  const descriptions = new Map(entries.map(({ id, description }) => [id, description]));
  const ofPool = new Set(entries.filter(isPoolObligation).map(({ id }) => id));
  const overdue = open.filter(({ obligation, unpaid }) => unpaid.gt(0) && obligation.due < asOf);
  return {
    overdue: money(sumBy(overdue, ({ unpaid }) => unpaid)),
    reductions: open
      .filter(({ obligation, unpaid }) => unpaid.isNeg() && obligation.due <= asOf && ofPool.has(obligation.id))
      .map(({ obligation: { month, due }, unpaid }) => ({ month, due, amount: money(unpaid.neg()) })),
    unpaid: open.map(({ obligation: { id, fund, month, due, amount }, unpaid, charges }) => ({
      description: descriptions.get(id) ?? '',
      fund,
      month,
      due,
      billed: amount,
      unpaid: money(unpaid),
      lateCharges: money(charges),
    })),
  };
}

@Injectable()
export class Accounts {
  constructor(
    private readonly ledger: Ledger,
    private readonly otherDebts: OtherDebts,
    private readonly handlers: HandlerNames,
  ) {}

  /** A handler's account across all funds, at the end of any day, past or future. It records nothing. */
  async account(ctx: Context, { order, handlerId, asOf, knownOn }: AccountRequest): Promise<HandlerAccount> {
    assertAccount(ctx, order, handlerId);
    const handlerName = await this.handlers.nameOf(ctx, handlerId);
    const known = knownOn === undefined ? {} : { recordedOn: LessThanOrEqual(knownOn) };
    const entries = await this.ledger.entries(ctx, { order, handlerId, ...known });
    const standing = replayAccount(accountOf(entries), asOf);
    const accrued = knownOn === undefined ? await this.otherDebts.unpostedLines(ctx, order, handlerId, asOf) : [];
    const lines = [...accountLines(entries, standing, asOf).values(), ...accrued];
    const otherLines = lines.filter(({ regime }) => regime !== null && regime !== ORDER_REGIME);
    const otherDebts = sumBy(otherLines, ({ amount }) => amount);
    return {
      order,
      handlerId,
      handlerName,
      asOf,
      balance: money(standing.balance.plus(otherDebts)),
      lateCharges: money(sumBy(standing.charges, ({ amount }) => amount)),
      unapplied: money(unappliedMoney(standing)),
      otherDebts: money(otherDebts),
      ...whatIsOpen(entries, standing, asOf),
      lines: withBalances(lines),
    };
  }

  /** The handlers that § .61 leaves out of a month's pool: on its announcement day, an earlier § .71 bill is overdue. */
  async unpaidBefore(ctx: Context, order: OrderNumber, month: Month, announcedOn: IsoDate): Promise<UnpaidHandler[]> {
    assertOffice(ctx, order);
    const dated = await this.ledger.entries(ctx, { order, date: LessThanOrEqual(announcedOn) });
    const entries = dated.filter((entry) => entry.month === null || entry.month < month);
    // A late report counts as on time only for its charges: here it counts from when it was billed.
    const billed = entries.filter((entry) => entry.kind === 'obligation' || entry.recordedOn <= announcedOn);
    const ofPool = new Set(billed.filter(isPoolObligation).map(({ id }) => id));

    return [...standingsOf(entries, announcedOn)].flatMap(([handlerId, standing]) => {
      const overdue = openObligations(standing).filter(
        ({ obligation, unpaid }) => ofPool.has(obligation.id) && obligation.due < announcedOn && unpaid.gt(0),
      );
      if (overdue.length === 0) return [];
      const months = [...new Set(overdue.map(({ obligation }) => obligation.month))];
      return [{ handlerId, amount: money(sum(overdue.map(({ unpaid }) => unpaid))), months }];
    });
  }
}
