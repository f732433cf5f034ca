import { Body, Controller, Get, Param, Post } from '@nestjs/common';
import { Database, type Actor } from '../../core';
import { CurrentActor, IdParams, OrderParams, Permit } from '../../http';
import { UnclaimedMoney, type HeldMoney } from '../unclaimed-money.service';
import { UnclaimedBody, UnclaimedReleaseBody } from './accounts.dto';

@Controller()
export class UnclaimedMoneyController {
  constructor(
    private readonly database: Database,
    private readonly unclaimed: UnclaimedMoney,
  ) {}

  /** Money paid in for producers who could not be paid. */
  @Get('orders/:order/unclaimed')
  @Permit('read')
  list(@CurrentActor() actor: Actor, @Param() { order }: OrderParams): Promise<HeldMoney[]> {
    return this.database.read(actor, (ctx) => this.unclaimed.list(ctx, order));
  }

  /** Holds money that a handler could not pay to a producer. */
  @Post('orders/:order/unclaimed')
  @Permit('operate')
  async hold(
    @CurrentActor() actor: Actor,
    @Param() { order }: OrderParams,
    @Body() body: UnclaimedBody,
  ): Promise<{ id: number }> {
    return { id: await this.database.write(actor, (ctx) => this.unclaimed.hold(ctx, { ...body, order })) };
  }

  /** Pays held money to the handler or to a lawful claimant. */
  @Post('unclaimed/:id/release')
  @Permit('operate')
  release(
    @CurrentActor() actor: Actor,
    @Param() { id }: IdParams,
    @Body() body: UnclaimedReleaseBody,
  ): Promise<HeldMoney> {
    return this.database.write(actor, (ctx) => this.unclaimed.release(ctx, id, body));
  }
}
