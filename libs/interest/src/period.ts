import {
  addDays,
  cents,
  daysBetween,
  exact,
  formatMoney,
  money,
  percentOf,
  ZERO,
  type Decimal,
  type DecimalLike,
  type Exact,
  type IsoDate,
  type Step,
} from '@milkpool/figures';

export const CHARGES = ['interest', 'additionalInterest', 'penalty', 'costs', 'costOfLiving'] as const;
export type Charge = (typeof CHARGES)[number];

export const CHARGE_LABELS: Record<Charge, string> = {
  interest: 'Interest',
  additionalInterest: 'Additional interest',
  penalty: 'Penalty',
  costs: 'Administrative costs',
  costOfLiving: 'Cost-of-living adjustment',
};

/** A run of days at one rate on one base, both ends included. */
export interface InterestPeriod {
  charge: Charge;
  cite: string;
  from: IsoDate;
  through: IsoDate;
  days: number;
  base: Exact;
  ratePct: Exact;
  /** What a year's rate is divided by; null where the rate is applied whole. */
  daysInYear: number | null;
  compoundedDaily: boolean;
  amount: Exact;
}

/** A period before it is rounded. */
export interface Accrued extends Omit<InterestPeriod, 'base' | 'amount'> {
  base: Decimal;
  amount: Decimal;
}

export interface Span {
  after: IsoDate;
  through: IsoDate;
}

export function daysOf({ after, through }: Span): Pick<InterestPeriod, 'from' | 'through' | 'days'> {
  return { from: addDays(after, 1), through, days: daysBetween(after, through) };
}

export function simpleInterest(
  span: Span,
  terms: { charge: Charge; cite: string; base: Decimal; ratePct: DecimalLike; daysInYear: number },
): Accrued {
  const days = daysOf(span);
  const amount = percentOf(terms.ratePct, terms.base).times(days.days).div(terms.daysInYear);
  return { ...terms, ...days, ratePct: exact(terms.ratePct), compoundedDaily: false, amount };
}

/** Rounds the total once. Each period shows what it adds to the rounded running total, so that they add up. */
export function roundOnce(accrued: readonly Accrued[]): InterestPeriod[] {
  let running = ZERO;
  return accrued.map((period) => {
    const before = cents(running);
    running = running.plus(period.amount);
    const amount = money(cents(running).minus(before));
    return { ...period, base: money(period.base), amount };
  });
}

/** `1,500.00 × 6.5% × 10 ÷ 360` */
function workingOf({ base, ratePct, days, daysInYear, compoundedDaily }: InterestPeriod): string {
  if (daysInYear === null) return `${formatMoney(base)} × ${ratePct}%`;
  return compoundedDaily
    ? `${formatMoney(base)} × ((1 + ${ratePct}% ÷ ${daysInYear})^${days} − 1)`
    : `${formatMoney(base)} × ${ratePct}% × ${days} ÷ ${daysInYear}`;
}

export function periodStep(period: InterestPeriod): Step {
  const label = `${CHARGE_LABELS[period.charge]}, ${period.from} to ${period.through}`;
  return { label, cite: period.cite, working: workingOf(period), value: period.amount };
}
