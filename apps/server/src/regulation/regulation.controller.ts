import { Body, Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { Database, type Actor } from '../core';
import { CurrentActor, OrderMonthParams, Permit } from '../http';
import { RevisionQuery } from '../revisions';
import { Class1Estimates, type Class1Estimate } from './class1-estimates';
import { Depooling, type ChosenMilk, type Depooled } from './depooling';
import { PartiallyRegulated, type PartiallyRegulatedMonth } from './partially-regulated';
import { Qualifications, type MonthQualification } from './qualifications';
import { DepoolingBody, MilkChoiceBody } from './regulation.dto';

@Controller('orders/:order/months/:month')
export class RegulationController {
  constructor(
    private readonly database: Database,
    private readonly qualifications: Qualifications,
    private readonly depooling: Depooling,
    private readonly plants: PartiallyRegulated,
    private readonly estimates: Class1Estimates,
  ) {}

  /** The pooling standards of §§ .7 and .13, and how each plant and handler stands against them. */
  @Get('qualification')
  @Permit('read')
  qualification(@CurrentActor() actor: Actor, @Param() period: OrderMonthParams): Promise<MonthQualification> {
    return this.database.read(actor, (ctx) => this.qualifications.month(ctx, period));
  }

  /** The pickups that a choice would mark as not pooled. It changes nothing. */
  @Post('depooling/preview')
  @Permit('operate')
  @HttpCode(200)
  preview(
    @CurrentActor() actor: Actor,
    @Param() { order, month }: OrderMonthParams,
    @Body() choice: MilkChoiceBody,
  ): Promise<ChosenMilk> {
    return this.database.read(actor, (ctx) => this.depooling.preview(ctx, { ...choice, order, month }));
  }

  /** Marks pickups as not pooled, and corrects the report lines that must agree with them. */
  @Post('depooling')
  @Permit('operate')
  depool(
    @CurrentActor() actor: Actor,
    @Param() { order, month }: OrderMonthParams,
    @Body() { reason, ...choice }: DepoolingBody,
  ): Promise<Depooled> {
    return this.database.write(actor, (ctx) => this.depooling.depool(ctx, { ...choice, order, month }, reason));
  }

  /** What a closed month billed to partially regulated plants, with the workings. */
  @Get('partially-regulated')
  @Permit('read')
  partiallyRegulated(
    @CurrentActor() actor: Actor,
    @Param() { order, month }: OrderMonthParams,
    @Query() { revision }: RevisionQuery,
  ): Promise<PartiallyRegulatedMonth> {
    return this.database.read(actor, (ctx) => this.plants.month(ctx, order, month, revision));
  }

  /** The estimate of Class I use that is in force, and one suggested by the latest closed months. */
  @Get('class1-estimate')
  @Permit('read')
  estimate(@CurrentActor() actor: Actor, @Param() period: OrderMonthParams): Promise<Class1Estimate> {
    return this.database.read(actor, (ctx) => this.estimates.month(ctx, period));
  }
}
