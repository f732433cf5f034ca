import type { InterestRate } from '@milkpool/interest';
import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { Clock, Database, type Actor } from '../core';
import { CurrentActor, OrderParams, Permit } from '../http';
import { DebtPostings, type DebtAccrual } from './debt-postings.service';
import {
  DebtAccrualBody,
  DebtBody,
  DebtEventBody,
  DebtParams,
  DebtQuery,
  DebtsQuery,
  InterestRatesQuery,
} from './debts.dto';
import { Debts, type DebtDetail, type DebtFiled, type DebtSummary } from './debts.service';
import { InterestRates } from './interest-rates.service';

@Controller()
export class DebtsController {
  constructor(
    private readonly database: Database,
    private readonly debts: Debts,
    private readonly postings: DebtPostings,
    private readonly rates: InterestRates,
    private readonly clock: Clock,
  ) {}

  /** Receivables and payables under federal interest regimes, with their balances. */
  @Get('orders/:order/debts')
  @Permit('read')
  list(
    @CurrentActor() actor: Actor,
    @Param() { order }: OrderParams,
    @Query() query: DebtsQuery,
  ): Promise<DebtSummary[]> {
    return this.database.read(actor, (ctx) => this.debts.list(ctx, order, query));
  }

  /** Enters a receivable or a payable. */
  @Post('orders/:order/debts')
  @Permit('operate')
  add(@CurrentActor() actor: Actor, @Param() { order }: OrderParams, @Body() body: DebtBody): Promise<DebtFiled> {
    return this.database.write(actor, (ctx) => this.debts.add(ctx, { order, debtId: body.debtId }, body));
  }

  /** One debt, with each period of interest. */
  @Get('orders/:order/debts/:debtId')
  @Permit('read')
  show(@CurrentActor() actor: Actor, @Param() key: DebtParams, @Query() { asOf }: DebtQuery): Promise<DebtDetail> {
    return this.database.read(actor, (ctx) => this.debts.show(ctx, key, asOf));
  }

  /** Records a payment, a waiver, a cost, a new agreement or a dispute. */
  @Post('orders/:order/debts/:debtId/events')
  @Permit('operate')
  record(@CurrentActor() actor: Actor, @Param() key: DebtParams, @Body() body: DebtEventBody): Promise<DebtFiled> {
    return this.database.write(actor, (ctx) => this.debts.record(ctx, key, body));
  }

  /** Posts the interest on the order's debts through a day. A second call posts nothing. */
  @Post('orders/:order/debt-accruals')
  @Permit('operate')
  accrue(
    @CurrentActor() actor: Actor,
    @Param() { order }: OrderParams,
    @Body() { through = this.clock.today() }: DebtAccrualBody,
  ): Promise<DebtAccrual> {
    return this.database.write(actor, (ctx) => this.postings.accrue(ctx, { order, through }));
  }

  /** Federal interest rates, shipped and imported, newest first. */
  @Get('interest-rates')
  @Permit('read')
  listRates(@CurrentActor() actor: Actor, @Query() { series }: InterestRatesQuery): Promise<InterestRate[]> {
    return this.database.read(actor, (ctx) => this.rates.list(ctx, series));
  }
}
