import {
  blocks,
  dec,
  formatCount,
  indexBy,
  NotFound,
  present,
  Refusal,
  sortBy,
  type Exact,
  type Finding,
  type IsoDate,
  type Month,
  type Source,
} from '@milkpool/figures';
import type { Fund, OrderNumber } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { In, MoreThan } from 'typeorm';
import { assertOffice, assertOrder, Clock, maySee, type AuditEvent, type Context } from '../core';
import { assumedEntries } from './assumed-entries';
import { HandlerNames } from './handler-names.service';
import { LateCharges } from './late-charges.service';
import { byHandler } from './ledger/handler-entries';
import { LedgerEntry } from './ledger/ledger-entry.entity';
import { Ledger, type NewEntry } from './ledger/ledger.service';
import { Posting } from './ledger/posting.entity';
import { newPayments, type ReportedPayment } from './new-payments';
import { amountReceived, assertNotFarAhead, paymentEntry, reversalEntry } from './payment-entries';

export interface RecordedPayment {
  id: number;
  date: IsoDate;
  handlerId: string;
  handlerName: string;
  /** Positive: received from the handler. */
  amount: Exact;
  fund: Fund | null;
  /** Null for an assumed payment. */
  reference: string | null;
  source: Source | null;
  recordedOn: IsoDate;
  recordedBy: string;
  /** What its reversal says, if it has one. */
  reversal: string | null;
}

export interface PaymentReceipt {
  id: number;
  /** False when its reference was already recorded, and nothing was posted. */
  recorded: boolean;
  findings: Finding[];
}

@Injectable()
export class Payments {
  constructor(
    private readonly ledger: Ledger,
    private readonly lateCharges: LateCharges,
    private readonly handlers: HandlerNames,
    private readonly clock: Clock,
  ) {}

  /** Newest first. */
  async list(ctx: Context, order: OrderNumber, handlerId?: string): Promise<RecordedPayment[]> {
    assertOrder(ctx.actor, order);
    const kind = In(['payment', 'reversal']);
    const entries = await this.ledger.entries(ctx, { order, kind, ...(handlerId === undefined ? {} : { handlerId }) });
    const reversals = indexBy(
      entries.filter((entry) => entry.kind === 'reversal'),
      ({ refersTo }) => refersTo,
    );
    const nameOf = await this.handlers.lookup(ctx);
    const shown = entries.filter((entry) => entry.kind === 'payment' && maySee(ctx.actor, entry));
    return sortBy(shown, ({ date }) => date)
      .reverse()
      .map((entry) => {
        const { id, date, fund, reference, recordedOn, recordedBy } = entry;
        const payer = present(entry.handlerId, "a payment's handler");
        return {
          id,
          date,
          handlerId: payer,
          handlerName: nameOf(payer),
          amount: amountReceived(entry),
          fund,
          reference,
          source: ctx.actor.role === 'handler' ? null : (entry.detail.source ?? null),
          recordedOn,
          recordedBy,
          reversal: reversals.get(id)?.description ?? null,
        };
      });
  }

  /** One payment, entered by hand. */
  async record(ctx: Context, payment: ReportedPayment): Promise<PaymentReceipt> {
    const { order, handlerId, reference } = payment;
    assertOffice(ctx, order);
    await this.handlers.nameOf(ctx, handlerId);
    assertNotFarAhead(payment.date, this.clock.today());
    if (dec(payment.amount).isZero()) throw new Refusal('A payment cannot be zero. Give its amount.');
    const { recorded, findings } = await this.recordAll(ctx, order, [payment]);
    const { id } = await ctx.db.findOneByOrFail(LedgerEntry, { order, handlerId, reference, kind: 'payment' });
    return { id, recorded: recorded > 0, findings };
  }

  /** All or none. A reference that is already recorded is passed over, and refused if its amount differs. */
  async recordAll(
    ctx: Context,
    order: OrderNumber,
    payments: readonly ReportedPayment[],
  ): Promise<{ recorded: number; findings: Finding[] }> {
    assertOffice(ctx, order);
    const { fresh, findings } = newPayments(payments, await this.ledger.entries(ctx, { order, kind: 'payment' }));
    const conflicts = findings.filter(blocks);
    if (conflicts.length > 0) throw new Refusal('A payment reference cannot be used for another amount.', conflicts);

    const entries = fresh.map((payment) => ({ ...paymentEntry(payment), detail: { source: payment.source } }));
    const subject = `Order ${order}, ${formatCount(fresh.length, 'payment')}`;
    await this.post(ctx, order, entries, { action: 'payment.record', subject });
    return { recorded: fresh.length, findings };
  }

  /** For a returned check or a mistake. Returns the id of the reversing entry. */
  async reverse(ctx: Context, id: number, reason: string): Promise<number> {
    const payment = await ctx.db.findOneBy(LedgerEntry, { id, kind: 'payment' });
    if (!payment || !maySee(ctx.actor, { order: payment.order, handlerId: null })) {
      throw new NotFound(`Payment ${id} was not found.`);
    }
    if (reason.trim() === '') throw new Refusal('A reversal needs a reason.');
    const earlier = await ctx.db.findOneBy(LedgerEntry, { refersTo: id, kind: 'reversal' });
    if (earlier) throw new Refusal(`Payment ${id} was already reversed on ${earlier.recordedOn}.`);

    const subject = `Order ${payment.order}, handler ${payment.handlerId}, payment ${id}`;
    const event = { action: 'payment.reverse', subject, reason };
    const [reversal] = await this.post(ctx, payment.order, [reversalEntry(payment, reason)], event);
    return present(reversal, 'the reversal');
  }

  /**
   * Records each obligation of a month, in every revision, as paid on its due date, less what recorded payments cover.
   * Say `lastOfBook` when no later month of the order is about to be closed, so that a very late payment counts too.
   */
  async assumePaid(ctx: Context, order: OrderNumber, month: Month, { lastOfBook = false } = {}): Promise<void> {
    assertOffice(ctx, order);
    const followed = !lastOfBook || (await ctx.db.existsBy(Posting, { order, month: MoreThan(month) }));
    const accounts = byHandler(await this.ledger.entries(ctx, { order }));
    const entries = accounts.flatMap(([handlerId, own]) => assumedEntries(handlerId, own, { order, month, followed }));
    await this.post(ctx, order, entries, { action: 'payment.assume', subject: `Order ${order}, ${month}` });
  }

  private async post(ctx: Context, order: OrderNumber, entries: NewEntry[], event: AuditEvent): Promise<number[]> {
    const ids = await this.ledger.post(ctx, entries, { ...event, order });
    await this.lateCharges.correctAfter(ctx, order, entries);
    return ids;
  }
}
