import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { assertOffice, Clock, Database, Remembered, type Actor } from '../../core';
import { CurrentActor, OrderParams, pageOf, Permit, type Page } from '../../http';
import { Jobs, type Job } from '../../jobs';
import { Accounts, type HandlerAccount } from '../accounts.service';
import { Funds, type FundReport } from '../funds.service';
import { LATE_CHARGES_JOB, LATE_CHARGES_TITLE } from '../late-charges.service';
import { LedgerReports, type AgingLine, type JournalEntry, type TrialBalance } from '../ledger-reports.service';
import { AsOfQuery, HandlerAccountParams, HandlerAccountQuery, JournalQuery, LateChargesBody } from './accounts.dto';

@Controller('orders/:order')
export class AccountsController {
  constructor(
    private readonly database: Database,
    private readonly remembered: Remembered,
    private readonly clock: Clock,
    private readonly jobs: Jobs,
    private readonly accounts: Accounts,
    private readonly funds: Funds,
    private readonly reports: LedgerReports,
  ) {}

  /** A handler's account across all funds, on any day, past or future. */
  @Get('accounts/:handlerId')
  @Permit('read')
  account(
    @CurrentActor() actor: Actor,
    @Param() { order, handlerId }: HandlerAccountParams,
    @Query() { asOf = this.clock.today(), knownOn }: HandlerAccountQuery,
  ): Promise<HandlerAccount> {
    return this.database.read(actor, (ctx) => this.accounts.account(ctx, { order, handlerId, asOf, knownOn }));
  }

  /** Every handler's balance, by how long it has been due. */
  @Get('aging')
  @Permit('review')
  aging(
    @CurrentActor() actor: Actor,
    @Param() { order }: OrderParams,
    @Query() { asOf = this.clock.today() }: AsOfQuery,
  ): Promise<AgingLine[]> {
    return this.remembered.read(actor, ['aging', order, asOf], (ctx) => this.reports.aging(ctx, order, asOf));
  }

  /** Each fund's cash, what is due to and from it, and its month-end balances. */
  @Get('funds')
  @Permit('review')
  fundReport(
    @CurrentActor() actor: Actor,
    @Param() { order }: OrderParams,
    @Query() { asOf = this.clock.today() }: AsOfQuery,
  ): Promise<FundReport> {
    return this.remembered.read(actor, ['funds', order, asOf], (ctx) => this.funds.report(ctx, order, asOf));
  }

  /** The balance of every account in the ledger. */
  @Get('trial-balance')
  @Permit('review')
  trialBalance(
    @CurrentActor() actor: Actor,
    @Param() { order }: OrderParams,
    @Query() { asOf = this.clock.today() }: AsOfQuery,
  ): Promise<TrialBalance> {
    return this.database.read(actor, (ctx) => this.reports.trialBalance(ctx, order, asOf));
  }

  /** The ledger's entries, newest first. */
  @Get('journal')
  @Permit('review')
  async journal(
    @CurrentActor() actor: Actor,
    @Param() { order }: OrderParams,
    @Query() query: JournalQuery,
  ): Promise<Page<JournalEntry>> {
    const asOf = query.asOf ?? this.clock.today();
    return pageOf(
      await this.remembered.read(actor, ['journal', order, asOf], (ctx) => this.reports.journal(ctx, order, asOf)),
      query,
    );
  }

  /** Starts the job that posts late charges. It also runs by itself every day. */
  @Post('late-charges')
  @Permit('operate')
  postLateCharges(
    @CurrentActor() actor: Actor,
    @Param() { order }: OrderParams,
    @Body() { through }: LateChargesBody,
  ): Promise<Job> {
    assertOffice({ actor }, order);
    return this.jobs.start(actor, LATE_CHARGES_JOB, { order, through }, { title: LATE_CHARGES_TITLE, order });
  }
}
