import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { Database, type Actor } from '../../core';
import { CurrentActor, OrderMonthParams, Permit } from '../../http';
import { PayrollChecks, type PayrollCheck } from '../payroll-checks';
import { Payrolls, type Payroll, type PayrollMonth } from '../runs/payrolls';
import { PayrollCheckQuery, PayrollParams, PayrollQuery, PayRunBody } from './payroll.dto';

@Controller('orders/:order/months/:month')
export class PayrollController {
  constructor(
    private readonly database: Database,
    private readonly payrolls: Payrolls,
    private readonly checks: PayrollChecks,
  ) {}

  /** The handlers that may have a payroll, with the payments that each has run. */
  @Get('payrolls')
  @Permit('read')
  month(@CurrentActor() actor: Actor, @Param() period: OrderMonthParams): Promise<PayrollMonth> {
    return this.database.read(actor, (ctx) => this.payrolls.month(ctx, period));
  }

  /** One of a handler's payrolls as it was run, or as it would be. */
  @Get('payrolls/:handlerId/:payment')
  @Permit('read')
  show(@CurrentActor() actor: Actor, @Param() key: PayrollParams, @Query() query: PayrollQuery): Promise<Payroll> {
    return this.database.read(actor, (ctx) => this.payrolls.show(ctx, key, query));
  }

  /** Runs a payroll, which is then kept as it is. */
  @Post('payrolls/:handlerId/:payment')
  @Permit('file')
  run(@CurrentActor() actor: Actor, @Param() key: PayrollParams, @Body() body: PayRunBody): Promise<Payroll> {
    return this.database.write(actor, (ctx) => this.payrolls.run(ctx, key, body));
  }

  /** Underpayments, late payments and unauthorized deductions in the payroll reports, with their late charges. */
  @Get('payroll-check')
  @Permit('read')
  check(
    @CurrentActor() actor: Actor,
    @Param() period: OrderMonthParams,
    @Query() query: PayrollCheckQuery,
  ): Promise<PayrollCheck> {
    return this.database.read(actor, (ctx) => this.checks.check(ctx, period, query));
  }
}
