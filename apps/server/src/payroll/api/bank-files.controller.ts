import { Body, Controller, Get, Param, Post } from '@nestjs/common';
import { Database, type Actor, type Work } from '../../core';
import { CurrentActor, Download, Permit } from '../../http';
import { BankFiles, type BankFilePlan, type Remittances } from '../bank/bank-files';
import { RemittanceLists } from '../bank/remittance-lists';
import { BankFileBody, PayoutDayParams } from './bank.dto';
import { PayrollParams } from './payroll.dto';

const PAYOUT_FILE = 'bank/payouts/:date';
const PAYROLL_FILE = 'months/:month/payrolls/:handlerId/:payment/bank-file';

@Controller('orders/:order')
export class BankFilesController {
  constructor(
    private readonly database: Database,
    private readonly lists: RemittanceLists,
    private readonly files: BankFiles,
  ) {}

  /** What a bank file of a day's payouts would hold. */
  @Get(PAYOUT_FILE)
  @Permit('review')
  payoutPlan(@CurrentActor() actor: Actor, @Param() { order, date }: PayoutDayParams): Promise<BankFilePlan> {
    return this.plan(actor, (ctx) => this.lists.ofPayouts(ctx, order, date));
  }

  /** Makes the NACHA file of a day's payouts. */
  @Post(PAYOUT_FILE)
  @Permit('operate')
  payoutFile(
    @CurrentActor() actor: Actor,
    @Param() { order, date }: PayoutDayParams,
    @Body() body: BankFileBody,
  ): Promise<Download> {
    return this.write(actor, body, (ctx) => this.lists.ofPayouts(ctx, order, date));
  }

  /** What a bank file of a payroll would hold. */
  @Get(PAYROLL_FILE)
  @Permit('read')
  payrollPlan(@CurrentActor() actor: Actor, @Param() key: PayrollParams): Promise<BankFilePlan> {
    return this.plan(actor, (ctx) => this.lists.ofPayroll(ctx, key));
  }

  /** Makes the NACHA file of a payroll that has been run. */
  @Post(PAYROLL_FILE)
  @Permit('file')
  payrollFile(
    @CurrentActor() actor: Actor,
    @Param() key: PayrollParams,
    @Body() body: BankFileBody,
  ): Promise<Download> {
    return this.write(actor, body, (ctx) => this.lists.ofPayroll(ctx, key));
  }

  private plan(actor: Actor, list: Work<Remittances>): Promise<BankFilePlan> {
    return this.database.read(actor, async (ctx) => this.files.plan(ctx, await list(ctx)));
  }

  private async write(actor: Actor, options: BankFileBody, list: Work<Remittances>): Promise<Download> {
    const file = await this.database.write(actor, async (ctx) => this.files.write(ctx, await list(ctx), options));
    return new Download(file.name, file.text);
  }
}
