import { addMonths, monthOf, weekdayOf, type Exact, type IsoDate } from '@milkpool/figures';
import { SURVEYED_PRODUCT_NAMES, type SurveyedProduct } from '@milkpool/orders';
import { column, type Column } from '@milkpool/tables';
import { defineTable, type TableDefinition } from '../../intake';
import { checkPriced, dieselPrice, productPrice } from './columns';

const MONDAY = 1;
const SATURDAY = 6;

type WeeklyColumns = Record<'reportWeek' | 'weekEnding', Column<IsoDate>> &
  Record<'price' | 'pounds', Column<Exact | null>>;

export interface WeeklySalesTable extends TableDefinition<WeeklyColumns> {
  product: SurveyedProduct;
}

/** One product's part of DataMart report 2993, under USDA's own headers. */
function weeklySalesTable(
  product: SurveyedProduct,
  shortName: string,
  price: string,
  pounds: string,
): WeeklySalesTable {
  const table = defineTable({
    name: `usda_weekly_${shortName}`,
    fileNames: [`datamart-2993-weekly-${shortName}`],
    title: `USDA's weekly sales: ${SURVEYED_PRODUCT_NAMES[product].toLowerCase()}`,
    description:
      'DataMart report 2993 as it is published. Each report gives its own week and restates the four before.',
    published: true,
    columns: {
      // USDA's two headers differ only in how they are written.
      reportWeek: column.date({ header: 'week_ending_date', label: 'Report for the week ending' }),
      weekEnding: column.date({ header: 'Week Ending Date', label: 'Sales in the week ending' }),
      price: productPrice({ header: price, label: 'Price per pound' }).optional(),
      pounds: column.pounds({ header: pounds, label: 'Pounds sold', summed: false }).optional(),
    },
    needsOneOf: [['price'], ['pounds']],
    replaces: { key: ['reportWeek', 'weekEnding'] },
    handlersMay: 'see_all',
    check(row, report) {
      checkPriced(addMonths(monthOf(row.reportWeek), -1), 'reportWeek', report);
      for (const key of ['reportWeek', 'weekEnding'] as const) {
        if (weekdayOf(row[key]) !== SATURDAY)
          report.refuse(key, `${row[key]} is not a Saturday, which ends a survey week. Check the date.`);
      }
      if (row.weekEnding > row.reportWeek) {
        report.refuse(
          'weekEnding',
          `${row.weekEnding} is after its report's week. Check that the two date columns are not exchanged.`,
        );
      }
      if ((row.price === null) !== (row.pounds === null)) {
        report.refuse(
          row.price === null ? 'price' : 'pounds',
          'A week needs both its price and its pounds. Fill in both, or neither.',
        );
      }
    },
  });
  return { ...table, product };
}

export const WEEKLY_SALES_TABLES = [
  weeklySalesTable('butter', 'butter', 'Butter_Price', 'Butter_Sales'),
  weeklySalesTable('block', 'block', 'cheese_40_Price', 'cheese_40_Sales'),
  weeklySalesTable('barrel', 'barrel', 'cheese_500_Wtd_Price', 'cheese_500_Sales'),
  weeklySalesTable('whey', 'whey', 'whey_Price', 'whey_Sales'),
  weeklySalesTable('nonfat_dry_milk', 'nfdm', 'nonfat_milk_Price', 'nonfat_milk_Sales'),
];

export const weeklyDieselTable = defineTable({
  name: 'diesel_weekly',
  title: 'Weekly diesel prices',
  description: "The Energy Information Administration's retail prices, from which the mileage rate is worked out.",
  columns: {
    week: column.date({ aliases: ['date', 'week of'], help: 'The Monday of the price.' }),
    lowerAtlantic: dieselPrice({ aliases: ['padd 1c', 'lower atlantic (padd 1c)'] }),
    gulfCoast: dieselPrice({ aliases: ['padd 3', 'gulf coast (padd 3)'] }),
  },
  replaces: { key: ['week'] },
  handlersMay: 'see_all',
  check({ week }, report) {
    checkPriced(monthOf(week), 'week', report);
    if (weekdayOf(week) !== MONDAY)
      report.refuse('week', `${week} is not a Monday, the day of each week's price. Check the date.`);
  },
});
