import type { Exact, Month, Source } from '@milkpool/figures';
import { class1Prices, searchCounties } from '@milkpool/orders';
import type { TableFile } from '@milkpool/tables';
import { Injectable } from '@nestjs/common';
import type { Context } from '../core';
import { Files, Imports, type ImportOptions, type ImportResult } from '../intake';
import { Prices } from './prices';
import { differentialsTable } from './tables/differentials';

export interface CountyPrice {
  fips: string;
  state: string;
  name: string;
  /** Null where none is in force. */
  differential: Exact | null;
  /** At 3.5% butterfat; null too until the month's advanced prices are known. */
  class1: Exact | null;
  /** Null for a figure of the shipped table. */
  source: Source | null;
}

/** The county table of § 1000.52, as it stands in a month. */
@Injectable()
export class Counties {
  constructor(
    private readonly prices: Prices,
    private readonly files: Files,
    private readonly imports: Imports,
  ) {}

  async search(ctx: Context, month: Month, text = ''): Promise<CountyPrice[]> {
    const counties = searchCounties(text);
    const differentials = await this.prices.sourcedDifferentials(
      ctx,
      month,
      counties.map(({ fips }) => fips),
    );
    const book = await this.prices.priceBook(ctx);
    const advanced = book.has('two_week', month) ? book.advanced(month).prices : null;
    return counties.map(({ fips, state, name }) => {
      const { differential = null, source = null } = differentials.get(fips) ?? {};
      const class1 = advanced && differential && class1Prices(advanced, differential).prices.milk;
      return { fips, state, name, differential, class1, source };
    });
  }

  /** A table as USDA publishes it, which does not say when it takes effect. */
  async import(
    ctx: Context,
    file: TableFile,
    fromMonth: Month,
    options: Pick<ImportOptions, 'origin' | 'reason'>,
  ): Promise<ImportResult> {
    const stored = await this.files.store(ctx, [file]);
    const result = await this.imports.import(ctx, stored, {
      ...options,
      table: differentialsTable.name,
      fill: { fromMonth },
    });
    await this.files.release(ctx, stored);
    return result;
  }
}
