import { Controller, Get, Param, Query } from '@nestjs/common';
import { Database, type Actor } from '../core';
import { CurrentActor, OrderMonthParams, Permit } from '../http';
import { RevisionQuery } from '../revisions';
import { CreditTerms, type CreditCounty, type CreditRates } from './credit-terms';
import { Credits } from './credits';
import { FundOutlooks, type FundOutlook } from './fund-outlooks';
import type { MonthCredits } from './month-credits';

@Controller('orders/:order/months/:month/credits')
export class CreditsController {
  constructor(
    private readonly database: Database,
    private readonly credits: Credits,
    private readonly terms: CreditTerms,
    private readonly outlooks: FundOutlooks,
  ) {}

  /** A closed month's assessments, claims and credits. */
  @Get()
  @Permit('read')
  month(
    @CurrentActor() actor: Actor,
    @Param() { order, month }: OrderMonthParams,
    @Query() { revision }: RevisionQuery,
  ): Promise<MonthCredits> {
    return this.database.read(actor, (ctx) => this.credits.month(ctx, order, month, revision));
  }

  /** The assessment rates, percentages and mileage rate of a month's credit funds. */
  @Get('rates')
  @Permit('read')
  rates(@CurrentActor() actor: Actor, @Param() { order, month }: OrderMonthParams): Promise<CreditRates> {
    return this.database.read(actor, (ctx) => this.terms.rates(ctx, order, month));
  }

  /** The counties whose farms earn a delivery credit, and those whose farms earn no transportation credit. */
  @Get('counties')
  @Permit('read')
  counties(@CurrentActor() actor: Actor, @Param() { order, month }: OrderMonthParams): Promise<CreditCounty[]> {
    return this.database.read(actor, (ctx) => this.terms.counties(ctx, order, month));
  }

  /** Each credit fund's history before a month, and a suggested assessment rate for it. */
  @Get('outlook')
  @Permit('review')
  outlook(@CurrentActor() actor: Actor, @Param() { order, month }: OrderMonthParams): Promise<FundOutlook[]> {
    return this.database.read(actor, (ctx) => this.outlooks.before(ctx, order, month));
  }
}
