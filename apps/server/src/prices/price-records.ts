import type { ImportedAnnouncement, PriceRecords, SurveyPeriod, WeeklySales } from '@milkpool/orders';
import type { Context } from '../core';
import type { Book, RowOf } from '../intake';
import { equivalentPricesTable, monthlySurveyTable, twoWeekSurveyTable } from './tables/entered-prices';
import { advancedReportTable, classReportTable, monthAnnounced } from './tables/usda-announcements';
import { WEEKLY_SALES_TABLES, weeklyDieselTable } from './tables/weekly-prices';

/** The price tables of the book, in the form that the law library takes. */
export async function readPriceRecords(ctx: Context, book: Book): Promise<PriceRecords> {
  const monthly = await book.rows(ctx, monthlySurveyTable);
  const twoWeek = await book.rows(ctx, twoWeekSurveyTable);
  const classReports = await book.rows(ctx, classReportTable);
  const advancedReports = await book.rows(ctx, advancedReportTable);
  return {
    equivalents: await book.rows(ctx, equivalentPricesTable),
    entered: [
      ...monthly.map((row) => ({ ...row, period: 'monthly' as const, diesel: null })),
      ...twoWeek.map((row) => ({ ...row, period: 'two_week' as const })),
    ],
    announcements: [
      ...classReports.map((row) => announcementOf('monthly', { ...row, diesel: null })),
      ...advancedReports.map((row) => announcementOf('two_week', row)),
    ],
    weeklySales: await readWeeklySales(ctx, book),
    diesel: await book.rows(ctx, weeklyDieselTable),
  };
}

type ReportRow = (RowOf<typeof classReportTable> & { diesel: null }) | RowOf<typeof advancedReportTable>;

function announcementOf(period: SurveyPeriod, row: ReportRow): ImportedAnnouncement {
  const { reportYear, reportMonth, butter, nonfatDryMilk, cheese, whey, diesel, source, ...announced } = row;
  return { period, month: monthAnnounced(row), butter, nonfatDryMilk, cheese, whey, diesel, source, announced };
}

async function readWeeklySales(ctx: Context, book: Book): Promise<WeeklySales[]> {
  const sales: WeeklySales[] = [];
  for (const table of WEEKLY_SALES_TABLES) {
    for (const { reportWeek, weekEnding, price, pounds } of await book.rows(ctx, table)) {
      if (price !== null && pounds !== null)
        sales.push({ product: table.product, reportWeek, weekEnding, price, pounds });
    }
  }
  return sales;
}
