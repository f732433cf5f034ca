import type { Exact, Month, Source, Step } from '@milkpool/figures';
import type { OrderNumber } from '../../rules';
import { surveyAverage } from '../../survey/weekly-averages';
import { dieselWeeksFor, type SurveyPeriod } from '../announcement-days';
import type { Product } from '../formulas';
import { dieselAverage } from '../mileage-rate';
import { shippedDiesel, shippedSurvey } from '../shipped-prices';
import { filedFor, type PriceRecords } from './price-records';

export type PriceOrigin = 'equivalent' | 'entered' | 'shipped' | 'announcement' | 'weekly';

export const PRICE_ORIGINS: Record<PriceOrigin, string> = {
  equivalent: 'the equivalent price',
  entered: 'the entered survey prices',
  shipped: 'the shipped history',
  announcement: 'the imported announcement',
  weekly: 'the weekly reports',
};

/** What one source says that a price was. */
export interface PriceQuote {
  price: Exact;
  origin: PriceOrigin;
  source?: Source;
  /** Of an equivalent price. */
  reason?: string;
  /** Of an average worked from weekly prices. */
  steps?: Step[];
}

/** Every source's figure for a product. The first governs; the others are worked out only if asked for. */
export function* productQuotes(
  records: PriceRecords,
  period: SurveyPeriod,
  month: Month,
  product: Product,
): Generator<PriceQuote, void> {
  for (const { product: replaced, price, reason, source } of filedFor(records.equivalents, period, month)) {
    if (replaced === product) yield { origin: 'equivalent', price, reason, source };
  }
  yield* filedQuotes(records, 'entered', period, month, product);
  const shipped = shippedSurvey(period, month);
  if (shipped) yield { origin: 'shipped', price: shipped[product] };
  yield* filedQuotes(records, 'announcement', period, month, product);
  const average = surveyAverage(records.weeklySales, period, month, product);
  if ('price' in average) yield { origin: 'weekly', ...average };
}

/** The weekly prices come before USDA's average, because not every order rounds that average as USDA prints it. */
export function* dieselQuotes(records: PriceRecords, order: OrderNumber, month: Month): Generator<PriceQuote, void> {
  yield* filedQuotes(records, 'entered', 'two_week', month, 'diesel');
  const mondays = dieselWeeksFor(month);
  const weeks = mondays.flatMap((monday) => records.diesel.filter(({ week }) => week === monday));
  if (weeks.length === mondays.length) {
    const average = dieselAverage(order, month, weeks);
    yield { origin: 'weekly', price: average.value, steps: [average] };
  }
  const shipped = shippedDiesel(month);
  if (shipped) yield { origin: 'shipped', price: shipped };
  yield* filedQuotes(records, 'announcement', 'two_week', month, 'diesel');
}

function filedQuotes(
  records: PriceRecords,
  origin: 'entered' | 'announcement',
  period: SurveyPeriod,
  month: Month,
  item: Product | 'diesel',
): PriceQuote[] {
  const rows = filedFor(origin === 'entered' ? records.entered : records.announcements, period, month);
  return rows.flatMap(({ [item]: price, source }) => (price === null ? [] : [{ origin, price, source }]));
}
