import { addDays, addMonths, dayOf, isBusinessDay, weekdayOf, type IsoDate, type Month } from '@milkpool/figures';

/** Class prices rest on a month's survey and advanced prices on two weeks'. */
export const SURVEY_PERIODS = ['monthly', 'two_week'] as const;
export type SurveyPeriod = (typeof SURVEY_PERIODS)[number];

const SATURDAY = 6;
const MONDAY = 1;
const DIESEL_WEEKS = 4;

function lastWeekday(weekday: number, onOrBefore: IsoDate): IsoDate {
  return addDays(onOrBefore, -((weekdayOf(onOrBefore) - weekday + 7) % 7));
}

/** The Wednesday after the week, or the Thursday when a holiday falls on Monday to Wednesday (§ 1170.17). */
function publicationDay(weekEnding: IsoDate): IsoDate {
  const holiday = [2, 3, 4].some((days) => !isBusinessDay(addDays(weekEnding, days)));
  return addDays(weekEnding, holiday ? 5 : 4);
}

/** § 1000.53: the 5th after the month for class prices, the 23rd before it for advanced prices. */
function deadline(period: SurveyPeriod, month: Month): IsoDate {
  return period === 'monthly' ? dayOf(addMonths(month, 1), 5) : dayOf(addMonths(month, -1), 23);
}

/** The Saturday that ends the last weekly report to come out by the deadline. */
export function lastSurveyWeek(period: SurveyPeriod, month: Month): IsoDate {
  const latest = deadline(period, month);
  const week = lastWeekday(SATURDAY, addDays(latest, -4));
  return publicationDay(week) <= latest ? week : addDays(week, -7);
}

/** USDA announces prices with the weekly report that completes them. */
export function announcementDay(period: SurveyPeriod, month: Month): IsoDate {
  return publicationDay(lastSurveyWeek(period, month));
}

/** The Saturdays ending the weeks that count: two, or all those since the month before was announced. */
export function surveyWeeks(period: SurveyPeriod, month: Month): IsoDate[] {
  const last = lastSurveyWeek(period, month);
  const before = period === 'monthly' ? lastSurveyWeek(period, addMonths(month, -1)) : addDays(last, -14);
  const weeks: IsoDate[] = [];
  for (let week = addDays(before, 7); week <= last; week = addDays(week, 7)) weeks.push(week);
  return weeks;
}

/** The Mondays whose diesel prices were the latest four when the month's advanced prices were announced. */
export function dieselWeeksFor(month: Month): IsoDate[] {
  const last = lastWeekday(MONDAY, announcementDay('two_week', month));
  return Array.from({ length: DIESEL_WEEKS }, (_, index) => addDays(last, -7 * (DIESEL_WEEKS - 1 - index)));
}
