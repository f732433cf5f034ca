import {
  addDays,
  dec,
  exact,
  fixed,
  percentOf,
  sortedGroups,
  sumBy,
  weekdayOf,
  present,
  type Decimal,
  type Exact,
  type IsoDate,
  type Step,
} from '@milkpool/figures';
import { SURVEYED_PRODUCT_NAMES, SURVEYED_PRODUCTS, type Sale, type SurveyedProduct } from './sale';
import { exclusions, type Exclusion } from './screening';
import { SPECIFICATIONS } from './specifications';

/** § 1170.8(a)(3)(ii) */
const BENCHMARK_MOISTURE_PCT = 38;

/** One product's figures for one week. */
export interface SurveyWeek {
  weekEnding: IsoDate;
  product: SurveyedProduct;
  sales: number;
  pounds: Exact;
  /** Dollars per pound; for barrels, at 38% moisture. */
  price: Exact;
  /** Barrels only. */
  priceAsSold?: Exact;
  moisturePct?: Exact;
}

export interface RejectedSale {
  id: string;
  product: SurveyedProduct;
  pounds: Exact;
  reasons: Exclusion[];
}

export interface PriceSurvey {
  weeks: SurveyWeek[];
  rejected: RejectedSale[];
  steps: Step[];
}

/** § 1170.8, over sales that have no `saleFaults`. */
export function priceSurvey(sales: readonly Sale[]): PriceSurvey {
  const counted: Sale[] = [];
  const rejected: RejectedSale[] = [];
  for (const sale of sales) {
    const reasons = exclusions(sale);
    if (reasons.length === 0) counted.push(sale);
    else rejected.push({ id: sale.id, product: sale.product, pounds: sale.pounds, reasons });
  }
  const results = sortedGroups(counted, (sale) => saturdayEnding(sale.date)).flatMap(([weekEnding, ofWeek]) =>
    SURVEYED_PRODUCTS.flatMap((product) => {
      const ofProduct = ofWeek.filter((sale) => sale.product === product);
      return ofProduct.length === 0 ? [] : [surveyWeek(weekEnding, product, ofProduct)];
    }),
  );
  return { weeks: results.map(({ week }) => week), rejected, steps: results.flatMap(({ steps }) => steps) };
}

/** A reporting week runs from Sunday through Saturday, § 1170.7(a). */
function saturdayEnding(date: IsoDate): IsoDate {
  return addDays(date, (13 - weekdayOf(date)) % 7);
}

function dollarsOf(sale: Sale): Decimal {
  const packaging = SPECIFICATIONS[sale.product].netOfPackaging ? (sale.packagingCost ?? 0) : 0;
  return dec(sale.price).minus(packaging).times(sale.pounds);
}

function surveyWeek(weekEnding: IsoDate, product: SurveyedProduct, sales: Sale[]): { week: SurveyWeek; steps: Step[] } {
  const pounds = sumBy(sales, (sale) => sale.pounds);
  const dollars = sumBy(sales, dollarsOf);
  const subject = `${SURVEYED_PRODUCT_NAMES[product]}, week ending ${weekEnding}`;
  const week = {
    weekEnding,
    product,
    sales: sales.length,
    pounds: exact(pounds),
    price: fixed(dollars.div(pounds), 4),
  };
  const asSold = {
    label: subject,
    cite: '§ 1170.17',
    working: `${exact(dollars, 2)} ÷ ${week.pounds} lb`,
    value: week.price,
  };
  if (!SPECIFICATIONS[product].moisturePct) return { week, steps: [asSold] };

  // The solids sold are priced as if they had come in cheese of 38% moisture.
  const water = sumBy(sales, (sale) => percentOf(present(sale.moisturePct, 'the moisture'), sale.pounds));
  const solids = pounds.minus(water);
  const benchmarkSolidsPct = 100 - BENCHMARK_MOISTURE_PCT;
  const price = fixed(percentOf(benchmarkSolidsPct, dollars).div(solids), 4);
  const adjusted = {
    label: `${subject}, at ${BENCHMARK_MOISTURE_PCT}% moisture`,
    cite: '§ 1170.8(a)(3)(ii)',
    working: `${exact(dollars, 2)} ÷ ${exact(solids)} lb of solids × ${benchmarkSolidsPct}%`,
    value: price,
  };
  return {
    week: { ...week, price, priceAsSold: week.price, moisturePct: fixed(water.times(100).div(pounds), 2) },
    steps: [asSold, adjusted],
  };
}
