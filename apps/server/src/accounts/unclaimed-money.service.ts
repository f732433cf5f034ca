import {
  dec,
  formatDollars,
  formatMonth,
  indexBy,
  NotFound,
  present,
  Refusal,
  type Exact,
  type IsoDate,
  type Month,
} from '@milkpool/figures';
import { orderRules, type OrderNumber } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { assertOffice, assertOrder, Clock, maySee, type Context } from '../core';
import { HandlerNames } from './handler-names.service';
import { BANK, UNCLAIMED } from './ledger/chart-of-accounts';
import { LedgerEntry } from './ledger/ledger-entry.entity';
import { Ledger } from './ledger/ledger.service';
import { assertNotFarAhead } from './payment-entries';

export interface MoneyToHold {
  order: OrderNumber;
  handlerId: string;
  /** The producer or cooperative that could not be paid. */
  producerId: string;
  month: Month;
  date: IsoDate;
  amount: Exact;
  reference: string;
}

export interface HeldMoney extends MoneyToHold {
  id: number;
  releasedOn: IsoDate | null;
  /** To whom it went, and why. */
  release: string | null;
}

export interface MoneyRelease {
  date: IsoDate;
  /** The lawful claimant. Without one, the money goes back to the handler, which has paid the producer. */
  claimant?: string;
  reason: string;
}

function heldMoney(entry: LedgerEntry, release?: LedgerEntry): HeldMoney {
  const { id, order, date, amount } = entry;
  return {
    id,
    order,
    handlerId: present(entry.handlerId, 'the handler'),
    producerId: present(entry.detail.producerId, 'the producer'),
    month: present(entry.month, 'the month'),
    date,
    amount,
    reference: present(entry.reference, 'the reference'),
    releasedOn: release?.date ?? null,
    release: release?.description ?? null,
  };
}

/** Pay for a producer who has died or cannot be found, § .73. The fund holds it apart: no pool or payout uses it. */
@Injectable()
export class UnclaimedMoney {
  constructor(
    private readonly ledger: Ledger,
    private readonly handlers: HandlerNames,
    private readonly clock: Clock,
  ) {}

  async list(ctx: Context, order: OrderNumber): Promise<HeldMoney[]> {
    assertOrder(ctx.actor, order);
    const entries = await this.ledger.entries(ctx, { order, kind: In(['unclaimed_held', 'unclaimed_released']) });
    const releases = indexBy(entries, ({ refersTo }) => refersTo);
    return entries
      .filter((entry) => entry.kind === 'unclaimed_held' && maySee(ctx.actor, entry))
      .map((entry) => heldMoney(entry, releases.get(entry.id)));
  }

  /** The same reference a second time holds nothing more. Returns the entry's id. */
  async hold(ctx: Context, held: MoneyToHold): Promise<number> {
    const { order, handlerId, producerId, month, date, amount, reference } = held;
    assertOffice(ctx, order);
    await this.handlers.nameOf(ctx, handlerId);
    assertNotFarAhead(date, this.clock.today());
    if (dec(amount).lte(0)) throw new Refusal('The amount to hold must be more than zero.');

    const earlier = await ctx.db.findOneBy(LedgerEntry, { order, handlerId, reference, kind: 'unclaimed_held' });
    if (earlier && dec(earlier.amount).eq(amount) && earlier.detail.producerId === producerId) return earlier.id;
    if (earlier) {
      const use = `${formatDollars(earlier.amount)} for producer ${earlier.detail.producerId}`;
      throw new Refusal(`Reference ${reference} already holds ${use}. Give this money another reference.`);
    }

    const description = `Held for producer ${producerId}, ${formatMonth(month)}`;
    const entry = { order, handlerId, month, date, amount, reference, description, detail: { producerId } };
    const cite = `§ ${orderRules(order, month).part}.73`;
    const [id] = await this.ledger.post(
      ctx,
      [{ ...entry, cite, kind: 'unclaimed_held', debitAccount: BANK, creditAccount: UNCLAIMED }],
      { action: 'unclaimed.hold', subject: `Order ${order}, producer ${producerId}`, order },
    );
    return present(id, 'the new entry');
  }

  async release(ctx: Context, id: number, { date, claimant, reason }: MoneyRelease): Promise<HeldMoney> {
    const held = await ctx.db.findOneBy(LedgerEntry, { id, kind: 'unclaimed_held' });
    if (!held || !maySee(ctx.actor, { order: held.order, handlerId: null })) {
      throw new NotFound(`No money is held under number ${id}.`);
    }
    const earlier = await ctx.db.findOneBy(LedgerEntry, { refersTo: id, kind: 'unclaimed_released' });
    if (earlier) throw new Refusal(`This money was already released on ${earlier.date}.`);
    if (date < held.date) throw new Refusal(`This money came in on ${held.date}. Date its release then or later.`);
    assertNotFarAhead(date, this.clock.today());

    const { order, handlerId, month, amount, reference, cite, detail } = held;
    const description = `Released to ${claimant ?? `handler ${handlerId}`}: ${reason}`;
    const entry = { order, handlerId, month, date, amount, reference, cite, detail, description, refersTo: id };
    await this.ledger.post(
      ctx,
      [{ ...entry, kind: 'unclaimed_released', debitAccount: UNCLAIMED, creditAccount: BANK }],
      {
        action: 'unclaimed.release',
        subject: `Order ${order}, producer ${detail.producerId}`,
        reason,
        order,
      },
    );
    return { ...heldMoney(held), releasedOn: date, release: description };
  }
}
