import { addDays, daysBetween, dec, yearOf, type Exact, type IsoDate } from '@milkpool/figures';
import type { Span } from '../period';

export interface RatedSpan extends Span {
  ratePct: Exact;
  daysInYear: number;
}

/** Cuts a span wherever the rate changes or the length of the year does: the IRS divides by 366 in a leap year. */
export function ratedSpans({ after, through }: Span, rateOnDay: (day: IsoDate) => Exact): RatedSpan[] {
  const spans: RatedSpan[] = [];
  for (let before = after; before < through; before = addDays(before, 1)) {
    const day = addDays(before, 1);
    const ratePct = rateOnDay(day);
    const daysInYear = daysBetween(`${yearOf(day)}-01-01`, `${yearOf(day)}-12-31`) + 1;
    const last = spans.at(-1);
    if (last?.daysInYear === daysInYear && dec(last.ratePct).eq(ratePct)) last.through = day;
    else spans.push({ after: before, through: day, ratePct, daysInYear });
  }
  return spans;
}
