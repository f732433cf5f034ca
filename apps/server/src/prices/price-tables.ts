import { addMonths, monthOf, type Finding, type IsoDate, type Month } from '@milkpool/figures';
import { priceDiscrepancies, SURVEY_PERIODS, type SurveyPeriod } from '@milkpool/orders';
import type { Columns, ValuesOf } from '@milkpool/tables';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Context } from '../core';
import { TableCatalog, type TableDefinition } from '../intake';
import { Prices } from './prices';
import { differentialsTable } from './tables/differentials';
import { equivalentPricesTable, monthlySurveyTable, twoWeekSurveyTable } from './tables/entered-prices';
import { advancedReportTable, classReportTable, monthAnnounced } from './tables/usda-announcements';
import { WEEKLY_SALES_TABLES, weeklyDieselTable } from './tables/weekly-prices';

/** A week counts toward class prices of its own month or the one before, and toward next month's advanced prices. */
function monthsAround(week: IsoDate): Month[] {
  return [-1, 0, 1, 2].map((away) => addMonths(monthOf(week), away));
}

/** Registers the price tables, and checks the months that each import touches. */
@Injectable()
export class PriceTables implements OnModuleInit {
  constructor(
    private readonly catalog: TableCatalog,
    private readonly prices: Prices,
  ) {}

  onModuleInit(): void {
    this.register(monthlySurveyTable, ['monthly'], ({ month }) => [month]);
    this.register(twoWeekSurveyTable, ['two_week'], ({ month }) => [month]);
    this.register(equivalentPricesTable, SURVEY_PERIODS, ({ month }) => [month]);
    this.register(classReportTable, ['monthly'], (row) => [monthAnnounced(row)]);
    this.register(advancedReportTable, ['two_week'], (row) => [monthAnnounced(row)]);
    for (const table of WEEKLY_SALES_TABLES)
      this.register(table, SURVEY_PERIODS, (row) => monthsAround(row.reportWeek));
    this.register(weeklyDieselTable, ['two_week'], ({ week }) => monthsAround(week));
    this.catalog.register(differentialsTable);
  }

  private register<C extends Columns>(
    table: TableDefinition<C>,
    periods: readonly SurveyPeriod[],
    monthsOf: (row: ValuesOf<C>) => Month[],
  ): void {
    const checked: TableDefinition<C> = {
      ...table,
      afterImport: (ctx: Context, added: ValuesOf<C>[], superseded: ValuesOf<C>[]) =>
        this.review(ctx, periods, new Set([...added, ...superseded].flatMap(monthsOf))),
    };
    this.catalog.register(checked);
  }

  private async review(ctx: Context, periods: readonly SurveyPeriod[], touched: Set<Month>): Promise<Finding[]> {
    const book = await this.prices.priceBook(ctx);
    const months = book.months().filter((month) => touched.has(month));
    return months.flatMap((month) => periods.flatMap((period) => priceDiscrepancies(book, period, month)));
  }
}
