import { addDays, daysIn, dec, yearOf, type Exact, type IsoDate } from '@milkpool/figures';
import type { Span } from '../period';
import { rateOn, type Rates, type RateSeries } from '../rates/rates';

/** One rate for every day, or else the quarterly tables. */
export interface IrsRates {
  ratePct?: Exact;
  rates: Rates;
}

export interface RatedSpan extends Span {
  ratePct: Exact;
  daysInYear: number;
}

/** Cuts a span wherever the rate changes or the length of the year does: the IRS divides by 366 in a leap year. */
export function ratedSpans(span: Span, series: RateSeries, given: IrsRates): RatedSpan[] {
  const rows = given.ratePct ? [] : given.rates.filter((rate) => rate.series === series);
  const overlapping = rows.filter(({ from, through }) => through > span.after && from <= span.through);
  const rateEnds = overlapping.flatMap(({ from, through }) => [addDays(from, -1), through]);

  const spans: RatedSpan[] = [];
  let { after } = span;
  while (after < span.through) {
    const first = addDays(after, 1);
    const ratePct = given.ratePct ?? rateOn(overlapping, series, first);
    const daysInYear = daysIn(`${yearOf(first)}-02`) === 29 ? 366 : 365;
    const through = earliest(span.through, `${yearOf(first)}-12-31`, ...rateEnds.filter((end) => end >= first));
    const last = spans.at(-1);
    if (last?.daysInYear === daysInYear && dec(last.ratePct).eq(ratePct)) last.through = through;
    else spans.push({ after, through, ratePct, daysInYear });
    after = through;
  }
  return spans;
}

function earliest(...dates: IsoDate[]): IsoDate {
  return dates.reduce((least, date) => (date < least ? date : least));
}
