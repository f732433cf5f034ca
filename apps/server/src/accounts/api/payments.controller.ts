import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { Clock, Database, Remembered, type Actor } from '../../core';
import { CurrentActor, IdParams, OrderParams, pageOf, Permit, ReasonBody, type Page } from '../../http';
import { Payments, type PaymentReceipt, type RecordedPayment } from '../payments.service';
import { Payouts, type PayoutPlan } from '../payouts.service';
import { PaymentBody, PaymentsQuery, PayoutsBody, PayoutsQuery } from './accounts.dto';

@Controller()
export class PaymentsController {
  constructor(
    private readonly database: Database,
    private readonly remembered: Remembered,
    private readonly clock: Clock,
    private readonly payments: Payments,
    private readonly payouts: Payouts,
  ) {}

  /** Money received from and paid to handlers, newest first. */
  @Get('orders/:order/payments')
  @Permit('read')
  async list(
    @CurrentActor() actor: Actor,
    @Param() { order }: OrderParams,
    @Query() query: PaymentsQuery,
  ): Promise<Page<RecordedPayment>> {
    const { handlerId } = query;
    const payments = await this.remembered.read(actor, ['payments', order, handlerId], (ctx) =>
      this.payments.list(ctx, order, handlerId),
    );
    return pageOf(payments, query);
  }

  /** Records a payment. The same reference again records nothing, and is refused with another amount. */
  @Post('orders/:order/payments')
  @Permit('operate')
  record(
    @CurrentActor() actor: Actor,
    @Param() { order }: OrderParams,
    @Body() body: PaymentBody,
  ): Promise<PaymentReceipt> {
    return this.database.write(actor, (ctx) => this.payments.record(ctx, { ...body, order, fund: body.fund ?? null }));
  }

  /** Reverses a payment with a new entry. */
  @Post('payments/:id/reversal')
  @Permit('operate')
  async reverse(
    @CurrentActor() actor: Actor,
    @Param() { id }: IdParams,
    @Body() { reason }: ReasonBody,
  ): Promise<{ id: number }> {
    return { id: await this.database.write(actor, (ctx) => this.payments.reverse(ctx, id, reason)) };
  }

  /** What is due to handlers on a day, reduced uniformly where a fund is short. */
  @Get('orders/:order/payouts')
  @Permit('review')
  plan(
    @CurrentActor() actor: Actor,
    @Param() { order }: OrderParams,
    @Query() { date = this.clock.today() }: PayoutsQuery,
  ): Promise<PayoutPlan> {
    return this.database.read(actor, (ctx) => this.payouts.plan(ctx, order, date));
  }

  /** Records that day's payouts. */
  @Post('orders/:order/payouts')
  @Permit('operate')
  pay(
    @CurrentActor() actor: Actor,
    @Param() { order }: OrderParams,
    @Body() { date, expected }: PayoutsBody,
  ): Promise<PayoutPlan> {
    return this.database.write(actor, (ctx) => this.payouts.pay(ctx, order, date, expected));
  }
}
