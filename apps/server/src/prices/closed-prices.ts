import { dec, warning, type Finding, type Month } from '@milkpool/figures';
import { countyName, SURVEY_PERIODS, type OrderNumber, type PriceBook } from '@milkpool/orders';
import { listed } from '@milkpool/tables';
import { Injectable } from '@nestjs/common';
import { isDeepStrictEqual } from 'node:util';
import type { Context } from '../core';
import { Revisions, type MonthBasis } from '../revisions';
import { Prices } from './prices';

const COUNTIES_NAMED = 3;

/** Says so when a change to the price tables parts them from what a closed month used. */
@Injectable()
export class ClosedPrices {
  constructor(
    private readonly revisions: Revisions,
    private readonly prices: Prices,
  ) {}

  async changedPrices(ctx: Context, book: PriceBook, months: ReadonlySet<Month>): Promise<Finding[]> {
    const findings: Finding[] = [];
    for await (const { order, month, basis } of this.closed(ctx, (each) => months.has(each))) {
      const isPriced = SURVEY_PERIODS.every((period) => book.has(period, month));
      if (isPriced && isDeepStrictEqual(book.forMonth(month), basis.prices)) continue;
      const message = `Order ${order} closed ${month} at other prices than these. It keeps the announced prices, in later revisions too.`;
      findings.push(warning('closed-at-other-prices', message));
    }
    return findings;
  }

  async changedDifferentials(ctx: Context, fromMonth: Month): Promise<Finding[]> {
    const findings: Finding[] = [];
    for await (const { order, month, basis } of this.closed(ctx, (each) => each >= fromMonth)) {
      const now = await this.prices.differentials(ctx, month, Object.keys(basis.differentials));
      const changed = Object.entries(basis.differentials).filter(([fips, used]) => !dec(used).eq(now[fips] ?? -1));
      if (changed.length === 0) continue;
      const counties = listed(
        changed.map(([fips]) => countyName(fips)),
        'and',
        COUNTIES_NAMED,
      );
      const message = `Order ${order} closed ${month} with another differential for ${counties}. Its figures change only if the month is revised.`;
      findings.push(warning('closed-at-other-differentials', message));
    }
    return findings;
  }

  private async *closed(
    ctx: Context,
    wanted: (month: Month) => boolean,
  ): AsyncGenerator<{ order: OrderNumber; month: Month; basis: MonthBasis }> {
    for (const revision of await this.revisions.list(ctx)) {
      if (revision.revision > 1 || !wanted(revision.month)) continue;
      yield { order: revision.order, month: revision.month, basis: await this.revisions.basis(ctx, revision) };
    }
  }
}
