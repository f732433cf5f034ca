import { addMonths, monthOf, type IsoDate, type Month } from '@milkpool/figures';
import { priceDiscrepancies, SURVEY_PERIODS, type SurveyPeriod } from '@milkpool/orders';
import type { Columns, ValuesOf } from '@milkpool/tables';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { TableCatalog, withAfterImport, type TableDefinition } from '../intake';
import { ClosedPrices } from './closed-prices';
import { Prices } from './prices';
import { countyTableFindings, differentialsTable } from './tables/differentials';
import { equivalentPricesTable, monthlySurveyTable, twoWeekSurveyTable } from './tables/entered-prices';
import { advancedReportTable, classReportTable, monthAnnounced } from './tables/usda-announcements';
import { WEEKLY_SALES_TABLES, weeklyDieselTable } from './tables/weekly-prices';

/** A week's prices may count toward the month before its own, and toward those that are priced in advance. */
function monthsAround(week: IsoDate): Month[] {
  return [-1, 0, 1, 2].map((away) => addMonths(monthOf(week), away));
}

/** Registers the price tables, and checks the months that each import touches. */
@Injectable()
export class PriceTables implements OnModuleInit {
  constructor(
    private readonly catalog: TableCatalog,
    private readonly prices: Prices,
    private readonly closed: ClosedPrices,
  ) {}

  onModuleInit(): void {
    this.registerPrices(monthlySurveyTable, ['monthly'], ({ month }) => [month]);
    this.registerPrices(twoWeekSurveyTable, ['two_week'], ({ month }) => [month]);
    this.registerPrices(equivalentPricesTable, SURVEY_PERIODS, ({ month }) => [month]);
    this.registerPrices(classReportTable, ['monthly'], (row) => [monthAnnounced(row)]);
    this.registerPrices(advancedReportTable, ['two_week'], (row) => [monthAnnounced(row)]);
    for (const table of WEEKLY_SALES_TABLES) {
      this.registerPrices(table, SURVEY_PERIODS, ({ reportWeek }) => monthsAround(reportWeek));
    }
    this.registerPrices(weeklyDieselTable, ['two_week'], ({ week }) => monthsAround(week));

    const differentials = withAfterImport(differentialsTable, async (ctx, added, superseded) => {
      const [earliest = ''] = [...added, ...superseded].map(({ fromMonth }) => fromMonth ?? '').sort();
      return [...countyTableFindings(added), ...(await this.closed.changedDifferentials(ctx, earliest))];
    });
    this.catalog.register(differentials);
  }

  private registerPrices<C extends Columns>(
    table: TableDefinition<C>,
    periods: readonly SurveyPeriod[],
    monthsOf: (row: ValuesOf<C>) => Month[],
  ): void {
    const checked = withAfterImport(table, async (ctx, added, superseded) => {
      const touched = new Set([...added, ...superseded].flatMap(monthsOf));
      const book = await this.prices.priceBook(ctx);
      const months = book.months().filter((month) => touched.has(month));
      return [
        ...months.flatMap((month) => periods.flatMap((period) => priceDiscrepancies(book, period, month))),
        ...(await this.closed.changedPrices(ctx, book, touched)),
      ];
    });
    this.catalog.register(checked);
  }
}
