import { PRODUCT_NAMES, PRODUCTS, SURVEY_PERIODS } from '@milkpool/orders';
import { column, snakeCase } from '@milkpool/tables';
import { defineTable } from '../../intake';
import { checkPriced, dieselPrice, priceMonth, productPrice } from './columns';

// A product may be left empty, for an equivalent price to fill.
const surveyColumns = {
  month: priceMonth,
  butter: productPrice().optional(),
  nonfatDryMilk: productPrice({ aliases: ['nfdm', 'dry milk'] }).optional(),
  cheese: productPrice({ aliases: ['cheddar', 'cheddar cheese'] }).optional(),
  whey: productPrice({ aliases: ['dry whey'] }).optional(),
};

const everyProduct = PRODUCTS.map((product) => [product]);

export const monthlySurveyTable = defineTable({
  name: 'survey_monthly',
  title: 'Monthly survey prices',
  description: "The average product prices from which a month's class and component prices are worked out.",
  columns: surveyColumns,
  needsOneOf: everyProduct,
  replaces: { key: ['month'] },
  handlersMay: 'see_all',
  check: ({ month }, report) => checkPriced(month, 'month', report),
});

export const twoWeekSurveyTable = defineTable({
  name: 'survey_two_week',
  title: 'Two-week survey prices',
  description: "The average product prices and diesel price from which a month's advanced prices are worked out.",
  columns: {
    ...surveyColumns,
    diesel: dieselPrice({ help: 'The four-week average, in dollars per gallon.' }).optional(),
  },
  needsOneOf: everyProduct,
  replaces: { key: ['month'] },
  handlersMay: 'see_all',
  check: ({ month }, report) => checkPriced(month, 'month', report),
});

export const equivalentPricesTable = defineTable({
  name: 'equivalent_prices',
  title: 'Equivalent prices',
  description: 'A price that USDA determined under § 1000.54, in place of a survey price that was not available.',
  columns: {
    month: priceMonth,
    period: column.choice(SURVEY_PERIODS, { help: 'monthly for class prices, two_week for advanced prices.' }),
    product: column.choice(PRODUCTS, { spellings: (product) => [snakeCase(product), PRODUCT_NAMES[product]] }),
    price: productPrice(),
    reason: column.text({ help: 'Why the survey price was not available, and which determination replaces it.' }),
  },
  replaces: { key: ['month', 'period', 'product'] },
  handlersMay: 'see_all',
  check: ({ month }, report) => checkPriced(month, 'month', report),
});
