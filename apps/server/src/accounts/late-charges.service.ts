import { money, Refusal, sumBy, type Exact, type IsoDate } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { In } from 'typeorm';
import { assertOffice, Clock, maySee, type Context } from '../core';
import { Jobs } from '../jobs';
import { chargeDifferences } from './charge-differences';
import { Ledger } from './ledger/ledger.service';

export const LATE_CHARGES_JOB = 'late-charges';
export const LATE_CHARGES_TITLE = 'Post late charges';

export interface LateChargeRequest {
  /** Every order, without one. */
  order?: OrderNumber;
  /** Today, without one. */
  through?: IsoDate;
}

export interface ChargesPosted {
  order: OrderNumber;
  through: IsoDate;
  entries: number;
  amount: Exact;
}

const CHARGED_SINCE = `
  SELECT DISTINCT handler_id AS "handlerId" FROM ledger_entries
  WHERE order_no = $1 AND kind = 'late_charge' AND date >= $2`;

/** Keeps the ledger's late charges equal to what § 1000.78 gives. Running it twice posts nothing more. */
@Injectable()
export class LateCharges implements OnModuleInit {
  constructor(
    private readonly ledger: Ledger,
    private readonly clock: Clock,
    private readonly jobs: Jobs,
  ) {}

  onModuleInit(): void {
    this.jobs.define<LateChargeRequest, ChargesPosted[]>(LATE_CHARGES_JOB, (request, job) =>
      job.commit((ctx) => this.post(ctx, request)),
    );
    this.jobs.daily(LATE_CHARGES_JOB, LATE_CHARGES_TITLE);
  }

  async post(ctx: Context, request: LateChargeRequest = {}): Promise<ChargesPosted[]> {
    const through = request.through ?? this.clock.today();
    if (through > this.clock.today()) {
      throw new Refusal(`Charges through ${through} have not been earned yet. An account as of that day shows them.`);
    }
    const inScope = (await this.ledger.orders(ctx)).filter((order) => maySee(ctx.actor, { order }));
    const posted: ChargesPosted[] = [];
    for (const order of request.order ? [request.order] : inScope) {
      assertOffice(ctx, order);
      const entries = chargeDifferences(await this.ledger.entries(ctx, { order }), through);
      const amount = money(sumBy(entries, (entry) => entry.amount));
      const subject = `Order ${order}, through ${through}`;
      await this.ledger.post(ctx, entries, { action: 'late-charges.post', subject, order, detail: { amount } });
      posted.push({ order, through, entries: entries.length, amount });
    }
    return posted;
  }

  /** After entries dated in the past: corrects the charges posted from the earliest of those days on. */
  async correctAfter(ctx: Context, order: OrderNumber, changes: readonly { date: IsoDate }[]): Promise<void> {
    const [since] = changes.map(({ date }) => date).sort();
    if (since === undefined) return;
    const charged = await ctx.db.query<{ handlerId: string }[]>(CHARGED_SINCE, [order, since]);
    if (charged.length === 0) return;
    const entries = await this.ledger.entries(ctx, { order, handlerId: In(charged.map(({ handlerId }) => handlerId)) });
    const subject = `Order ${order}, from ${since}`;
    await this.ledger.post(ctx, chargeDifferences(entries, null), { action: 'late-charges.correct', subject, order });
  }
}
