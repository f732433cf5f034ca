import { cents, dec, exact, fixed, max, monthRange, sumBy, type Exact, type Month, type Step } from '@milkpool/figures';
import { programOfMonth, type PayPeriod } from './pay-periods';

/** National prices for a month: corn per bushel, hay and meal per ton, milk per hundredweight. */
export interface MarginPrices {
  month: Month;
  corn: Exact;
  alfalfa: Exact;
  soybeanMeal: Exact;
  allMilk: Exact;
}

export interface MonthMargin {
  feedCost: Exact;
  margin: Exact;
  steps: Step[];
}

/** What goes into a hundredweight of milk, 7 U.S.C. 9051. */
const RATION = [
  { price: 'corn', label: 'Corn', factor: '1.0728' },
  { price: 'soybeanMeal', label: 'Soybean meal', factor: '0.00735' },
  { price: 'alfalfa', label: 'Alfalfa hay', factor: '0.0137' },
] as const;

const MPP_PRINTED_PLACES = 8;
const MPP_PAY_PERIOD_PLACES = 5;

/** 7 CFR 1430.110 and 1430.411. By the definitions of both programs a margin is never below zero. */
export function marginOf(prices: MarginPrices): MonthMargin {
  const { name, cites } = programOfMonth(prices.month);
  const feeds = RATION.map(({ price, label, factor }) => ({
    label,
    cite: `${cites.margin}(b)`,
    working: `${prices[price]} × ${factor}`,
    value: exact(dec(prices[price]).times(factor)),
  }));
  const summed = sumBy(feeds, (feed) => feed.value);
  const places = name === 'MPP' ? MPP_PRINTED_PLACES : 2;
  const feedCost = exact(name === 'MPP' ? summed : cents(summed), places);
  const difference = dec(prices.allMilk).minus(feedCost);
  const margin = exact(max(difference, 0), places);
  return {
    feedCost,
    margin,
    steps: [
      ...feeds,
      { label: name === 'MPP' ? 'Feed cost' : 'Feed cost, to the cent', cite: `${cites.margin}(b)`, value: feedCost },
      {
        label: difference.lt(0) ? 'Margin, which is never below zero' : 'Margin',
        cite: `${cites.margin}(e)`,
        working: `${prices.allMilk} − ${feedCost}`,
        value: margin,
      },
    ],
  };
}

/** The margin that a payment is worked from, or undefined until each month of the period has prices. */
export function payPeriodMargin(period: PayPeriod, history: readonly MarginPrices[]): Exact | undefined {
  const months = monthRange(period.first, period.last);
  const known = months.flatMap((month) => pricesOf(month, history) ?? []);
  if (known.length < months.length) return undefined;

  const differences = sumBy(known, (prices) => dec(prices.allMilk).minus(marginOf(prices).feedCost));
  const average = max(differences.div(months.length), 0);
  return programOfMonth(period.first).name === 'MPP' ? fixed(average, MPP_PAY_PERIOD_PLACES) : exact(average, 2);
}

/** Of two rows for a month the later counts, so that imported prices replace shipped ones. */
export function pricesOf(month: Month, history: readonly MarginPrices[]): MarginPrices | undefined {
  return history.findLast((prices) => prices.month === month);
}
