import { indexBy, sortBy, yearOf, type Exact } from '@milkpool/figures';
import {
  marginOf,
  payPeriodMargin,
  payPeriodOf,
  programOfMonth,
  SHIPPED_MARGIN_PRICES,
  type MarginPrices,
} from '@milkpool/margin';
import { Injectable } from '@nestjs/common';
import type { Context } from '../core';
import { Book, type AsItStood } from '../intake';
import { marginPricesTable } from './tables';

export interface MarginMonth extends MarginPrices {
  program: 'MPP' | 'DMC';
  feedCost: Exact;
  margin: Exact;
  /** Given with the last month of a pay period. */
  payPeriodMargin: Exact | null;
  imported: boolean;
}

@Injectable()
export class MarginHistory {
  constructor(private readonly book: Book) {}

  /** The shipped prices, and then the imported ones, which take precedence. */
  async prices(ctx: Context, asItStood: AsItStood = {}): Promise<MarginPrices[]> {
    const imported = await this.book.rows(ctx, marginPricesTable, asItStood);
    return [...SHIPPED_MARGIN_PRICES, ...imported.map(({ source, ...prices }) => prices)];
  }

  /** Oldest first. */
  async months(ctx: Context, year?: number): Promise<MarginMonth[]> {
    const history = await this.prices(ctx);
    const inForce = sortBy(indexBy(history, ({ month }) => month).values(), ({ month }) => month);
    return inForce
      .filter(({ month }) => year === undefined || yearOf(month) === year)
      .map((prices) => {
        const { feedCost, margin } = marginOf(prices);
        const period = payPeriodOf(prices.month);
        return {
          ...prices,
          program: programOfMonth(prices.month).name,
          feedCost,
          margin,
          payPeriodMargin: (period.last === prices.month ? payPeriodMargin(period, history) : null) ?? null,
          imported: !SHIPPED_MARGIN_PRICES.includes(prices),
        };
      });
  }
}
