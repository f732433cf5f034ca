import { Refusal, type Exact, type Month } from '@milkpool/figures';
import { advancedPrices } from './advanced-prices';
import type { SurveyPeriod } from './announcement-days';
import { classPrices, monthPrices } from './class-prices';
import { MONTHLY_SURVEY } from './data/monthly-survey';
import { TWO_WEEK_SURVEY } from './data/two-week-survey';
import type { ProductPrices } from './formulas';
import type { MonthPrices } from './month-prices';

const ROWS = { monthly: MONTHLY_SURVEY, two_week: TWO_WEEK_SURVEY };

export function shippedMonths(period: SurveyPeriod): Month[] {
  return ROWS[period].map(([month]) => month);
}

export function shippedSurvey(period: SurveyPeriod, month: Month): ProductPrices | undefined {
  const row = ROWS[period].find(([shipped]) => shipped === month);
  if (!row) return undefined;
  const [, butter, nonfatDryMilk, cheese, whey] = row;
  return { butter, nonfatDryMilk, cheese, whey };
}

/** The four-week average that USDA announced, rounded to the nearest tenth of a cent. */
export function shippedDiesel(month: Month): Exact | undefined {
  const [, , , , , diesel] = TWO_WEEK_SURVEY.find(([shipped]) => shipped === month) ?? [];
  return diesel;
}

/** A month's prices from the shipped history alone, with nothing that a book has added. */
export function shippedPrices(month: Month): MonthPrices {
  const monthly = shippedSurvey('monthly', month);
  const twoWeek = shippedSurvey('two_week', month);
  if (!monthly || !twoWeek) {
    throw new Refusal(`The shipped history has no ${monthly ? 'two-week' : 'monthly'} survey prices for ${month}.`);
  }
  const advanced = advancedPrices(month, twoWeek, (earlier) => shippedSurvey('two_week', earlier));
  return monthPrices(month, classPrices(month, monthly).prices, advanced.prices);
}
