import { render } from '@milkpool/documents';
import { Controller, Get, Param, Query } from '@nestjs/common';
import { buffer } from 'node:stream/consumers';
import { Database, type Actor } from '../core';
import { CurrentActor, Download, OrderMonthParams, Permit } from '../http';
import { MarginHistory, type MarginMonth } from './margin-history.service';
import {
  MarginPricesQuery,
  PremiumParams,
  PremiumQuery,
  PremiumsQuery,
  RemittanceFileQuery,
  RemittanceQuery,
} from './margin.dto';
import { Premiums, type PremiumDetail, type PremiumYear } from './premiums.service';
import { remittanceDocument } from './remittance-document';
import { Remittances, type PremiumRemittance } from './remittances.service';

@Controller()
export class MarginController {
  constructor(
    private readonly database: Database,
    private readonly history: MarginHistory,
    private readonly premiums: Premiums,
    private readonly remittances: Remittances,
  ) {}

  /** Feed and milk prices with the margin that they give, by month. */
  @Get('margin/prices')
  @Permit('read')
  prices(@CurrentActor() actor: Actor, @Query() { year }: MarginPricesQuery): Promise<MarginMonth[]> {
    return this.database.read(actor, (ctx) => this.history.months(ctx, year));
  }

  /** A year's enrollments, each with its premium and what is paid and overdue. */
  @Get('margin/premiums')
  @Permit('review')
  list(@CurrentActor() actor: Actor, @Query() query: PremiumsQuery): Promise<PremiumYear> {
    return this.database.read(actor, (ctx) => this.premiums.list(ctx, query));
  }

  /** One producer's premium, instalments, interest and program payments for a year. */
  @Get('margin/premiums/:year/:producerId')
  @Permit('review')
  show(
    @CurrentActor() actor: Actor,
    @Param() { year, producerId }: PremiumParams,
    @Query() { asOf }: PremiumQuery,
  ): Promise<PremiumDetail> {
    return this.database.read(actor, (ctx) => this.premiums.show(ctx, producerId, year, asOf));
  }

  /** The premiums taken from a month's checks, which handlers send to CCC. */
  @Get('orders/:order/months/:month/premium-remittance')
  @Permit('read')
  remittance(
    @CurrentActor() actor: Actor,
    @Param() { order, month }: OrderMonthParams,
    @Query() query: RemittanceQuery,
  ): Promise<PremiumRemittance> {
    return this.database.read(actor, (ctx) => this.remittances.forMonth(ctx, order, month, query));
  }

  /** The same list, as a document. */
  @Get('orders/:order/months/:month/premium-remittance/file')
  @Permit('read')
  async remittanceFile(
    @CurrentActor() actor: Actor,
    @Param() params: OrderMonthParams,
    @Query() { format = 'pdf', ...query }: RemittanceFileQuery,
  ): Promise<Download> {
    const document = remittanceDocument(await this.remittance(actor, params, query));
    const name = `premium-remittance-${params.order}-${params.month}.${format}`;
    return new Download(name, await buffer(render(document, format)));
  }
}
