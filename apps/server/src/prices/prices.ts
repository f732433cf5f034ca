import { exact, groupBy, present, sum, type Exact, type Month, type Source } from '@milkpool/figures';
import {
  currentFips,
  enteredDifferential,
  PriceBook,
  shippedDifferential,
  type AdvancedPrices,
  type ClassPrices,
  type MonthPrices,
  type OrderNumber,
  type QuotedMileageRate,
  type Surveyed,
} from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import type { Context } from '../core';
import { Book } from '../intake';
import { readPriceRecords } from './price-records';
import { differentialsTable } from './tables/differentials';

export interface Differential {
  differential: Exact;
  /** Null for a figure of the shipped table. */
  source: Source | null;
}

/** Prices are the same in every order, and public. A price that is missing is a Refusal that says what to import. */
@Injectable()
export class Prices {
  constructor(private readonly book: Book) {}

  /** For many questions at once: it reads the book's price tables a single time. */
  async priceBook(ctx: Context): Promise<PriceBook> {
    return new PriceBook(await readPriceRecords(ctx, this.book));
  }

  async forMonth(ctx: Context, month: Month): Promise<MonthPrices> {
    return (await this.priceBook(ctx)).forMonth(month);
  }

  async classPrices(ctx: Context, month: Month): Promise<Surveyed<ClassPrices>> {
    return (await this.priceBook(ctx)).classPrices(month);
  }

  async advanced(ctx: Context, month: Month): Promise<Surveyed<AdvancedPrices>> {
    return (await this.priceBook(ctx)).advanced(month);
  }

  async mileageRate(ctx: Context, order: OrderNumber, month: Month): Promise<QuotedMileageRate> {
    return (await this.priceBook(ctx)).mileageRate(order, month);
  }

  /** By the codes as they were given. A county that has none in force is absent. */
  async differentials(ctx: Context, month: Month, fipsCodes: Iterable<string>): Promise<Record<string, Exact>> {
    const found = await this.sourcedDifferentials(ctx, month, fipsCodes);
    return Object.fromEntries([...found].map(([fips, { differential }]) => [fips, differential]));
  }

  async sourcedDifferentials(
    ctx: Context,
    month: Month,
    fipsCodes: Iterable<string>,
  ): Promise<Map<string, Differential>> {
    const codes = [...new Set(fipsCodes)];
    const rows = await this.book.rows(ctx, differentialsTable, { where: { countyFips: codes.map(currentFips) } });
    const entered = rows.map(({ countyFips, fromMonth, differential, southeasternAdjustment, source }) => ({
      countyFips: present(countyFips, "a filed differential's county"),
      fromMonth,
      differential: exact(sum([differential, southeasternAdjustment ?? 0]), 2),
      source,
    }));
    const byCounty = groupBy(entered, (row) => row.countyFips);

    const found = new Map<string, Differential>();
    for (const fips of codes) {
      const row = enteredDifferential(byCounty.get(currentFips(fips)) ?? [], fips, month);
      const differential = row?.differential ?? shippedDifferential(fips, month);
      if (differential !== undefined) found.set(fips, { differential, source: row?.source ?? null });
    }
    return found;
  }
}
