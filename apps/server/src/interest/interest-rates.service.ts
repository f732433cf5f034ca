import { sortBy } from '@milkpool/figures';
import { SHIPPED_RATES, type InterestRate, type RateSeries } from '@milkpool/interest';
import { Injectable } from '@nestjs/common';
import type { Context } from '../core';
import { Book, type AsItStood } from '../intake';
import { interestRatesTable } from './tables';

@Injectable()
export class InterestRates {
  constructor(private readonly book: Book) {}

  /** The shipped rates, and then the imported ones, which take precedence. */
  async all(ctx: Context, asItStood: AsItStood = {}): Promise<InterestRate[]> {
    const imported = await this.book.rows(ctx, interestRatesTable, asItStood);
    return [
      ...SHIPPED_RATES,
      ...imported.map(({ series, from, through, ratePct, notice, source }) => ({
        series,
        from,
        through: through ?? from,
        ratePct,
        source: `${notice ?? source.file} (imported)`,
      })),
    ];
  }

  /** Newest first. */
  async list(ctx: Context, series?: RateSeries): Promise<InterestRate[]> {
    const rates = (await this.all(ctx)).filter((rate) => !series || rate.series === series);
    return sortBy(rates, ({ from }) => from).reverse();
  }
}
