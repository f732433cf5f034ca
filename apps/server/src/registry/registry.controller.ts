import { Controller, Get, Param } from '@nestjs/common';
import { Database, type Actor } from '../core';
import { CurrentActor, OrderMonthParams, Permit } from '../http';
import { Reporters, type Reporter } from './reporters';

@Controller()
export class RegistryController {
  constructor(
    private readonly database: Database,
    private readonly reporters: Reporters,
  ) {}

  /** The plants and cooperatives that can file a report for the month, each with its producer milk so far. */
  @Get('orders/:order/months/:month/reporters')
  @Permit('read')
  list(@CurrentActor() actor: Actor, @Param() { order, month }: OrderMonthParams): Promise<Reporter[]> {
    return this.database.read(actor, (ctx) => this.reporters.list(ctx, order, month));
  }
}
