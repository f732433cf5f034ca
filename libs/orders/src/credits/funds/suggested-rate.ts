import {
  addMonths,
  cents,
  dec,
  exact,
  formatFigure,
  formatMoney,
  formatMonth,
  max,
  min,
  money,
  monthNumber,
  round,
  roundUp,
  sumBy,
  ZERO,
  type Decimal,
  type Exact,
  type Month,
  type Step,
} from '@milkpool/figures';
import type { FundRules } from '../rules';

/** What a closed month says of a fund's needs. */
export interface FundExperience {
  month: Month;
  class1Cwt: Exact;
  /** Before any proration. */
  due: Exact;
  mileageRate: Exact | null;
}

/** Without a rate, `reason` says what is lacking. */
export interface SuggestedRate {
  rate: Exact | null;
  reason: string | null;
  steps: Step[];
}

const YEAR = 12;

/** The last whole period before the month: the calendar year, or June to February. */
function targetPeriod({ target }: FundRules, month: Month): { first: Month; last: Month } {
  let first = addMonths(month, -target.months);
  while (monthNumber(first) !== target.firstMonth) first = addMonths(first, -1);
  return { first, last: addMonths(first, target.months - 1) };
}

/** § 1007.81(a) restates the earlier credits at today's mileage rate. */
function dueAt(currentRate: Exact | null, { due, mileageRate }: FundExperience): Decimal {
  return currentRate === null || mileageRate === null ? dec(due) : dec(due).times(currentRate).div(mileageRate);
}

/**
 * § .81(a) and § .84(b) aim at a balance equal to a period's credits, counted before proration. This is the rate that
 * gets there in a year, if the year's credits are the same again. `history` holds the closed months before `month`.
 */
export function suggestRate(
  rules: FundRules,
  month: Month,
  { history, balance, mileageRate }: { history: readonly FundExperience[]; balance: Exact; mileageRate: Exact | null },
): SuggestedRate {
  const { first, last } = targetPeriod(rules, month);
  const period = `${formatMonth(first)} to ${formatMonth(last)}`;
  const counted = history.filter((each) => each.month >= first && each.month <= last);
  const recent = history.slice(-YEAR);
  const recentCwt = sumBy(recent, ({ class1Cwt }) => class1Cwt);
  if (counted.length === 0) return { rate: null, reason: `No month from ${period} is closed here.`, steps: [] };
  if (recentCwt.isZero()) return { rate: null, reason: 'The last months had no Class I producer milk.', steps: [] };

  const { months, atCurrentMileageRate } = rules.target;
  const due = cents(sumBy(counted, (each) => dueAt(atCurrentMileageRate ? mileageRate : null, each)));
  const target = cents(due.times(months).div(counted.length));
  const needed = target.times(2).minus(balance);
  const yearCwt = round(recentCwt.times(YEAR).div(recent.length), 2);
  const rate = money(min(max(roundUp(needed.div(yearCwt), 2), ZERO), rules.assessmentRate));

  const step = (label: string, working: string, value: Exact): Step => ({
    label,
    cite: rules.cites.assessment,
    working,
    value,
  });
  const restated = atCurrentMileageRate && mileageRate !== null ? `, at a mileage rate of ${mileageRate}` : '';
  return {
    rate,
    reason: null,
    steps: [
      step(
        `Target: the credits of ${period}${restated}`,
        `${formatMoney(due)} × ${months} ÷ ${counted.length} closed`,
        money(target),
      ),
      step(
        'To raise in a year: its credits and the target, less the balance',
        `2 × ${formatMoney(target)} − ${formatMoney(balance)}`,
        money(needed),
      ),
      step(
        'A year’s Class I producer milk, cwt',
        `${formatFigure(recentCwt)} × ${YEAR} ÷ ${recent.length} closed`,
        exact(yearCwt, 2),
      ),
      step('Suggested rate', `Rounded up, from 0 to ${rules.assessmentRate}`, rate),
    ],
  };
}
