import {
  dec,
  formatDollars,
  money,
  present,
  Refusal,
  sortedGroups,
  sumBy,
  type Exact,
  type IsoDate,
} from '@milkpool/figures';
import { FUND_NAMES, FUNDS, openObligations, reduceUniformly, type Fund, type OrderNumber } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { In, LessThanOrEqual, MoreThanOrEqual } from 'typeorm';
import { assertOffice, Clock, type Context } from '../core';
import { positionsOf } from './fund-cash';
import { HandlerNames } from './handler-names.service';
import { BANK } from './ledger/chart-of-accounts';
import { standingPayments, standingsOf } from './ledger/handler-entries';
import type { LedgerEntry } from './ledger/ledger-entry.entity';
import { Ledger } from './ledger/ledger.service';
import { assertNotFarAhead } from './payment-entries';
import { Payments } from './payments.service';

export interface PlannedPayout {
  handlerId: string;
  handlerName: string;
  fund: Fund;
  /** After offsets and earlier payouts. */
  due: Exact;
  payment: Exact;
  /** What is left until the fund has the money. */
  reduction: Exact;
}

export interface PayoutPlan {
  order: OrderNumber;
  date: IsoDate;
  /** The funds that owe anything. */
  funds: { fund: Fund; name: string; cash: Exact }[];
  payouts: PlannedPayout[];
  due: Exact;
  payment: Exact;
  reduction: Exact;
}

export interface SentPayout {
  id: number;
  handlerId: string;
  handlerName: string;
  fund: Fund | null;
  reference: string;
  /** Positive. */
  amount: Exact;
}

/** Payments from the funds to handlers, § .72. */
@Injectable()
export class Payouts {
  constructor(
    private readonly ledger: Ledger,
    private readonly payments: Payments,
    private readonly handlers: HandlerNames,
    private readonly clock: Clock,
  ) {}

  /** What is due to handlers on a day, and how much of it each fund's cash can pay. It records nothing. */
  async plan(ctx: Context, order: OrderNumber, date: IsoDate): Promise<PayoutPlan> {
    assertOffice(ctx, order);
    const entries = await this.ledger.entries(ctx, { order, date: LessThanOrEqual(date) });
    const standings = standingsOf(entries, date);
    const positions = positionsOf(entries, standings.values());
    const claims = [...standings].flatMap(([handlerId, standing]) =>
      openObligations(standing)
        .filter(({ obligation, unpaid }) => unpaid.isNeg() && obligation.due <= date)
        .map(({ obligation: { fund, due }, unpaid }) => ({ handlerId, fund, due, amount: unpaid.neg() })),
    );

    const nameOf = await this.handlers.lookup(ctx);
    const funds = FUNDS.filter((fund) => claims.some((claim) => claim.fund === fund));
    const payouts = funds.flatMap((fund) => {
      const onFund = claims.filter((claim) => claim.fund === fund);
      const shares = reduceUniformly(onFund, positions[fund].cash);
      return sortedGroups(onFund, ({ handlerId }) => handlerId).map(([handlerId, own]) => {
        const due = sumBy(own, ({ amount }) => amount);
        const payment = present(shares.get(handlerId), "a handler's share");
        const amounts = { due: money(due), payment: money(payment), reduction: money(due.minus(payment)) };
        return { handlerId, handlerName: nameOf(handlerId), fund, ...amounts };
      });
    });
    const total = (figure: 'due' | 'payment' | 'reduction'): Exact => money(sumBy(payouts, (each) => each[figure]));
    return {
      order,
      date,
      funds: funds.map((fund) => ({ fund, name: FUND_NAMES[fund], cash: money(positions[fund].cash) })),
      payouts,
      due: total('due'),
      payment: total('payment'),
      reduction: total('reduction'),
    };
  }

  /** Records the plan's payments. With `expected`, only if they still come to the total that was approved. */
  async pay(ctx: Context, order: OrderNumber, date: IsoDate, expected?: Exact): Promise<PayoutPlan> {
    assertNotFarAhead(date, this.clock.today());
    const plan = await this.plan(ctx, order, date);
    if (expected !== undefined && !dec(expected).eq(plan.payment)) {
      const totals = `${formatDollars(plan.payment)}, not ${formatDollars(expected)}`;
      throw new Refusal(`The payouts for ${date} now come to ${totals}. Look them over again.`);
    }
    const paying = plan.payouts.filter(({ payment }) => dec(payment).gt(0));
    if (paying.length === 0) return plan;

    const recent = await this.paymentsSince(ctx, order, date);
    const later = paidOut(recent).find(
      (entry) =>
        entry.date > date && (!entry.detail.assumed || paying.some(({ handlerId }) => handlerId === entry.handlerId)),
    );
    if (later) throw new Refusal(`Money was already paid out on ${later.date}. Date these payouts then or later.`);

    // No entry has a higher id, so no earlier run has used this number.
    const run = (await this.ledger.lastId(ctx)) + 1;
    const payments = paying.map(({ handlerId, fund, payment }, index) => {
      const reference = `PAYOUT-${run + index}`;
      return { order, handlerId, date, fund, reference, amount: money(dec(payment).neg()) };
    });
    await this.payments.recordAll(ctx, order, payments);
    return plan;
  }

  /** The payments to handlers that are dated on a day, for the bank. Reversed and assumed ones are left out. */
  async sent(ctx: Context, order: OrderNumber, date: IsoDate): Promise<SentPayout[]> {
    assertOffice(ctx, order);
    const nameOf = await this.handlers.lookup(ctx);
    return paidOut(await this.paymentsSince(ctx, order, date)).flatMap((entry) => {
      const { id, handlerId, fund, reference, amount } = entry;
      if (entry.date !== date || handlerId === null || reference === null) return [];
      return [{ id, handlerId, handlerName: nameOf(handlerId), fund, reference, amount }];
    });
  }

  private paymentsSince(ctx: Context, order: OrderNumber, date: IsoDate): Promise<LedgerEntry[]> {
    return this.ledger.entries(ctx, { order, kind: In(['payment', 'reversal']), date: MoreThanOrEqual(date) });
  }
}

function paidOut(entries: readonly LedgerEntry[]): LedgerEntry[] {
  return standingPayments(entries).filter(({ creditAccount }) => creditAccount === BANK);
}
