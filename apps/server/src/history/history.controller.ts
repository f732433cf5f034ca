import { Body, Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { Database, type Actor } from '../core';
import { CurrentActor, OrderMonthParams, page, pageOf, Permit, type Page } from '../http';
import { Jobs, type Job } from '../jobs';
import { ChangeLog, type ChainHead, type LogEntry } from './change-log';
import { Comparisons, type RevisionComparison } from './comparisons';
import { ComparisonQuery, LogQuery, PartyMonthsQuery, PartySearchQuery, VerifyBody } from './history.dto';
import { Search, type Party, type PartyMonth } from './search';
import type { Verification } from './verifier';

export interface VerifyJob extends Job {
  result: Verification | null;
}

@Controller()
export class HistoryController {
  constructor(
    private readonly database: Database,
    private readonly log: ChangeLog,
    private readonly comparisons: Comparisons,
    private readonly search: Search,
    private readonly jobs: Jobs,
  ) {}

  /** The change log, newest first. */
  @Get('log')
  @Permit('review')
  entries(@CurrentActor() actor: Actor, @Query() query: LogQuery): Promise<Page<LogEntry>> {
    return this.database.read(actor, async (ctx) => {
      const { items, total } = await this.log.entries(ctx, query);
      return page(items, total, query);
    });
  }

  /** The head of the hash chain, to keep elsewhere. */
  @Get('log/head')
  @Permit('review')
  head(@CurrentActor() actor: Actor): Promise<ChainHead> {
    return this.database.read(actor, (ctx) => this.log.head(ctx));
  }

  /** Starts a verification of every revision, the ledger and the hash chain. It changes nothing. */
  @Post('verification')
  @HttpCode(200)
  @Permit('review')
  async verify(@CurrentActor() actor: Actor, @Body() body: VerifyBody): Promise<VerifyJob> {
    return (await this.jobs.start(actor, 'verify', body, { title: 'Verify' })) as VerifyJob;
  }

  /** What differs between two revisions of a month, for handlers and for producers. */
  @Get('orders/:order/months/:month/comparison')
  @Permit('read')
  compare(
    @CurrentActor() actor: Actor,
    @Param() period: OrderMonthParams,
    @Query() query: ComparisonQuery,
  ): Promise<RevisionComparison> {
    return this.database.read(actor, (ctx) => this.comparisons.compare(ctx, period, query));
  }

  /** Up to fifty handlers, plants and producers whose identifier or name holds the text. */
  @Get('parties')
  @Permit('review')
  parties(@CurrentActor() actor: Actor, @Query() { text }: PartySearchQuery): Promise<Party[]> {
    return this.database.read(actor, (ctx) => this.search.parties(ctx, text));
  }

  /** One handler, plant or producer across closed months. */
  @Get('parties/months')
  @Permit('review')
  partyMonths(@CurrentActor() actor: Actor, @Query() query: PartyMonthsQuery): Promise<Page<PartyMonth>> {
    return this.database.read(actor, async (ctx) =>
      pageOf(await this.search.months(ctx, query.kind, query.party), query),
    );
  }
}
