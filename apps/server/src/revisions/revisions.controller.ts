import type { ProducerCheck, ReportResult } from '@milkpool/orders';
import { Controller, Get, Param, Query } from '@nestjs/common';
import { Database, type Actor, type Context } from '../core';
import { CurrentActor, OrderMonthParams, OrderParams, page, pageOf, PageQuery, Permit, type Page } from '../http';
import type { Pickup } from '../intake';
import { Checks, type ListedCheck } from './checks';
import { MonthViews, type ClosedMonth, type MonthView } from './month-views';
import { Revisions, type Revision } from './revisions';
import { CheckParams, ChecksQuery, ReportParams, RevisionQuery } from './revisions.dto';
import { Workings, type RevisionBasis } from './workings';

export interface CheckView extends ProducerCheck {
  producerName: string;
  pickups: Pickup[];
}

@Controller('orders/:order/months')
export class RevisionsController {
  constructor(
    private readonly database: Database,
    private readonly revisions: Revisions,
    private readonly checks: Checks,
    private readonly views: MonthViews,
    private readonly workings: Workings,
  ) {}

  /** Closed months with their announced prices and pounds, newest first. */
  @Get()
  @Permit('read')
  months(
    @CurrentActor() actor: Actor,
    @Param() { order }: OrderParams,
    @Query() query: PageQuery,
  ): Promise<Page<ClosedMonth>> {
    return this.database.read(actor, async (ctx) => pageOf(await this.views.closedMonths(ctx, order), query));
  }

  /** A closed month: its pool, reports, obligations and revisions. */
  @Get(':month')
  @Permit('read')
  month(
    @CurrentActor() actor: Actor,
    @Param() params: OrderMonthParams,
    @Query() query: RevisionQuery,
  ): Promise<MonthView> {
    return this.reading(actor, params, query, (ctx, revision) => this.views.month(ctx, revision));
  }

  /** A closed month in the layout of summary.json. */
  @Get(':month/summary')
  @Permit('review')
  summary(
    @CurrentActor() actor: Actor,
    @Param() params: OrderMonthParams,
    @Query() query: RevisionQuery,
  ): Promise<Record<string, unknown>> {
    return this.reading(actor, params, query, (ctx, revision) => this.revisions.summary(ctx, revision));
  }

  /** The prices, settings and plant locations that a closed month's lines refer to. */
  @Get(':month/basis')
  @Permit('read')
  basis(
    @CurrentActor() actor: Actor,
    @Param() params: OrderMonthParams,
    @Query() query: RevisionQuery,
  ): Promise<RevisionBasis> {
    return this.reading(actor, params, query, (ctx, revision) => this.workings.basis(ctx, revision));
  }

  /** Every report of a closed month in full, for following a line of the pool into the reports. */
  @Get(':month/reports')
  @Permit('read')
  reports(
    @CurrentActor() actor: Actor,
    @Param() params: OrderMonthParams,
    @Query() query: RevisionQuery,
  ): Promise<ReportResult[]> {
    return this.reading(actor, params, query, (ctx, revision) => this.revisions.reports(ctx, revision));
  }

  /** One report: its allocation table and every line of its value. */
  @Get(':month/reports/:reportId')
  @Permit('read')
  report(
    @CurrentActor() actor: Actor,
    @Param() params: ReportParams,
    @Query() query: RevisionQuery,
  ): Promise<ReportResult> {
    return this.reading(actor, params, query, (ctx, revision) => this.revisions.report(ctx, revision, params.reportId));
  }

  /** Producers' minimum payments. */
  @Get(':month/checks')
  @Permit('read')
  checkList(
    @CurrentActor() actor: Actor,
    @Param() params: OrderMonthParams,
    @Query() query: ChecksQuery,
  ): Promise<Page<ListedCheck>> {
    return this.reading(actor, params, query, async (ctx, revision) =>
      page(await this.checks.totals(ctx, revision, query), await this.checks.count(ctx, revision, query), query),
    );
  }

  /** One producer's minimum payment, with its lines and the pickups behind it. */
  @Get(':month/reports/:reportId/checks/:producerId')
  @Permit('read')
  check(@CurrentActor() actor: Actor, @Param() params: CheckParams, @Query() query: RevisionQuery): Promise<CheckView> {
    const { reportId, producerId } = params;
    return this.reading(actor, params, query, async (ctx, revision) => ({
      ...(await this.checks.get(ctx, revision, reportId, producerId)),
      pickups: await this.workings.pickups(ctx, revision, reportId, producerId),
    }));
  }

  private reading<T>(
    actor: Actor,
    { order, month }: OrderMonthParams,
    { revision }: RevisionQuery,
    read: (ctx: Context, revision: Revision) => Promise<T>,
  ): Promise<T> {
    return this.database.read(actor, async (ctx) => read(ctx, await this.revisions.get(ctx, order, month, revision)));
  }
}
