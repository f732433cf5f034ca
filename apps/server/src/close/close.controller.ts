import { CLASSIFIED_PRODUCTS, type ClassifiedProduct } from '@milkpool/orders';
import { Body, Controller, Get, Param, Post } from '@nestjs/common';
import { assertOrder, Database, Remembered, type Actor } from '../core';
import { CurrentActor, OrderMonthParams, Permit } from '../http';
import type { Period } from '../intake';
import { Jobs, type Job } from '../jobs';
import { Revisions } from '../revisions';
import { labelOf } from './close-jobs';
import { CloseBody, ReviseBody, WhatIfBody } from './close.dto';
import type { CloseOutcome } from './closing';
import type { Draft, DraftChecks, WhatIf } from './drafts';
import { MonthStatuses, type MonthStatus, type OrderStatus } from './month-status';

export interface DraftJob extends Job {
  result: Draft | null;
}

export interface DraftChecksJob extends Job {
  result: DraftChecks | null;
}

export interface WhatIfJob extends Job {
  result: WhatIf | null;
}

export interface CloseJob extends Job {
  /** A request for approval has the request as its result instead. */
  result: CloseOutcome[] | null;
}

@Controller()
export class CloseController {
  constructor(
    private readonly database: Database,
    private readonly remembered: Remembered,
    private readonly statuses: MonthStatuses,
    private readonly revisions: Revisions,
    private readonly jobs: Jobs,
  ) {}

  /** The orders that are yours to see, each with its next month to close. */
  @Get('orders')
  @Permit('read')
  orders(@CurrentActor() actor: Actor): Promise<OrderStatus[]> {
    return this.remembered.read(actor, ['orders'], (ctx) => this.statuses.orders(ctx));
  }

  /** The products that a report may name in place of a class. */
  @Get('products')
  @Permit('read')
  products(): readonly ClassifiedProduct[] {
    return CLASSIFIED_PRODUCTS;
  }

  /** A month's deadlines, which reports are in, and what blocks its close. */
  @Get('orders/:order/months/:month/status')
  @Permit('read')
  status(@CurrentActor() actor: Actor, @Param() { order, month }: OrderMonthParams): Promise<MonthStatus> {
    return this.statuses.of(actor, { order, month });
  }

  /** Starts a draft, which stores nothing binding. */
  @Post('orders/:order/months/:month/draft')
  @Permit('operate')
  draft(@CurrentActor() actor: Actor, @Param() period: OrderMonthParams): Promise<DraftJob> {
    return this.start(actor, 'draft', 'Draft', period);
  }

  /** Starts working out every producer's minimum as a draft has it. */
  @Post('orders/:order/months/:month/draft-checks')
  @Permit('operate')
  draftChecks(@CurrentActor() actor: Actor, @Param() period: OrderMonthParams): Promise<DraftChecksJob> {
    return this.start(actor, 'draft-checks', 'Draft the checks of', period);
  }

  /** Starts a what-if: the month with handlers left out or prices changed, beside the month as it is. */
  @Post('orders/:order/months/:month/what-if')
  @Permit('operate')
  whatIf(
    @CurrentActor() actor: Actor,
    @Param() period: OrderMonthParams,
    @Body() body: WhatIfBody,
  ): Promise<WhatIfJob> {
    return this.start(actor, 'what-if', 'What if for', { ...body, ...period });
  }

  /** Starts the close, or asks for a second person's approval of it. */
  @Post('orders/:order/months/:month/close')
  @Permit('operate')
  close(@CurrentActor() actor: Actor, @Param() period: OrderMonthParams, @Body() body: CloseBody): Promise<CloseJob> {
    return this.start(actor, body.request ? 'request-close' : 'close', 'Close', { ...body, ...period });
  }

  /** Starts a closed month's next revision, at its announced prices, or asks for approval of it. */
  @Post('orders/:order/months/:month/revise')
  @Permit('operate')
  async revise(
    @CurrentActor() actor: Actor,
    @Param() period: OrderMonthParams,
    @Body() body: ReviseBody,
  ): Promise<CloseJob> {
    await this.database.read(actor, (ctx) => this.revisions.get(ctx, period.order, period.month));
    return this.start(actor, body.request ? 'request-close' : 'close', 'Revise', { ...body, ...period });
  }

  private async start<Started extends Job>(
    actor: Actor,
    kind: string,
    verb: string,
    payload: Period,
  ): Promise<Started> {
    assertOrder(actor, payload.order);
    return (await this.jobs.start(actor, kind, payload, labelOf(verb, payload))) as Started;
  }
}
