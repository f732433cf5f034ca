import {
  dec,
  exact,
  fixed,
  sumBy,
  type Decimal,
  type Exact,
  type IsoDate,
  type Month,
  type Step,
} from '@milkpool/figures';
import { lastSurveyWeek, surveyWeeks, type SurveyPeriod } from '../prices/announcement-days';
import { priceFormula, type Product } from '../prices/formulas';
import { SURVEYED_PRODUCT_NAMES, type SurveyedProduct } from './sale';

/** One row of a weekly sales report, which gives its own week and restates the four before. */
export interface WeeklySales {
  product: SurveyedProduct;
  /** The week that the report is for. */
  reportWeek: IsoDate;
  weekEnding: IsoDate;
  /** For barrels, at 38% moisture. */
  price: Exact;
  pounds: Exact;
}

/** A product's average with its arithmetic, or what is lacking. */
export type SurveyAverage = { price: Exact; steps: Step[] } | { missing: string };

const SURVEYED_AS = { butter: 'butter', nonfatDryMilk: 'nonfat_dry_milk', cheese: 'block', whey: 'whey' } as const;

/** As the weeks stood in the report of the announcement day: later revisions change nothing. */
export function surveyAverage(
  rows: readonly WeeklySales[],
  period: SurveyPeriod,
  month: Month,
  product: Product,
): SurveyAverage {
  const main = weightedAverage(rows, period, month, SURVEYED_AS[product]);
  if ('missing' in main) return main;
  const { barrelAllowance } = priceFormula(month);
  if (product !== 'cheese' || barrelAllowance === null) return { price: main.step.value, steps: [main.step] };

  const barrels = weightedAverage(rows, period, month, 'barrel');
  if ('missing' in barrels) return barrels;
  const pounds = main.pounds.plus(barrels.pounds);
  const barrelDollars = barrels.pounds.times(dec(barrels.step.value).plus(barrelAllowance));
  const blend = {
    label: 'Cheddar cheese, blocks and barrels',
    cite: '§ 1000.50(n)(1)',
    working: `(${main.step.value} × ${exact(main.pounds)} + (${barrels.step.value} + ${barrelAllowance}) × ${exact(barrels.pounds)}) ÷ ${exact(pounds)}`,
    value: fixed(main.pounds.times(main.step.value).plus(barrelDollars).div(pounds), 4),
  };
  return { price: blend.value, steps: [main.step, barrels.step, blend] };
}

function weightedAverage(
  rows: readonly WeeklySales[],
  period: SurveyPeriod,
  month: Month,
  product: SurveyedProduct,
): { pounds: Decimal; step: Step } | { missing: string } {
  const reportWeek = lastSurveyWeek(period, month);
  const name = SURVEYED_PRODUCT_NAMES[product];
  const report = rows.filter((row) => row.product === product && row.reportWeek === reportWeek);
  const title = `the weekly report of ${name.toLowerCase()} for the week ending ${reportWeek}`;
  if (report.length === 0) return { missing: title };

  const weeks: WeeklySales[] = [];
  for (const weekEnding of surveyWeeks(period, month)) {
    const week = report.find((row) => row.weekEnding === weekEnding);
    if (!week) return { missing: `the row for ${weekEnding} in ${title}` };
    weeks.push(week);
  }
  const pounds = sumBy(weeks, (week) => week.pounds);
  if (pounds.isZero()) return { missing: `any pounds sold in ${title}` };
  return {
    pounds,
    step: {
      label: `${name}, ${weeks.length} weeks ending ${reportWeek}`,
      cite: '§ 1000.50',
      working: `(${weeks.map((week) => `${week.price} × ${week.pounds}`).join(' + ')}) ÷ ${exact(pounds)}`,
      value: fixed(sumBy(weeks, (week) => dec(week.price).times(week.pounds)).div(pounds), 4),
    },
  };
}
