import { dec, fixed, round, sum, sumBy, totalOf, type Decimal, type Exact } from '@milkpool/figures';
import { CLASSES, className, type MilkClass } from '../classes';
import type { Pool } from '../month/month-result';

/** What one part of the pool adds to the PPD or the uniform skim price, in dollars per hundredweight. */
export interface PriceStep {
  key: string;
  label: string;
  perCwt: Exact;
}

export interface PriceChange {
  key: string;
  label: string;
  before: Exact;
  after: Exact;
  change: Exact;
}

/** The PPD, or the uniform skim price. */
export function blendedPrice(pool: Pick<Pool, 'ppd' | 'uniformSkim'>): Exact {
  return pool.ppd ?? pool.uniformSkim ?? '';
}

/** A class's value, less what its components are paid for outside the blended price. */
function classSurplus(pool: Pool, use: MilkClass): Decimal {
  const paidApart = (['butterfat', 'protein', 'otherSolids'] as const).map((component) => {
    const rate = pool.lines.find(({ key }) => key === `less.${component}`)?.rate ?? 0;
    return dec(pool.classes[use][`${component}Lb`]).times(rate);
  });
  return totalOf(pool.valueLines.filter(({ key }) => key.startsWith(`class${use}.`))).minus(sum(paidApart));
}

/** The steps from class value to the blended price. They add up to it. */
export function priceSteps(pool: Pool): PriceStep[] {
  const basis = pool.ppd === null ? 'less its butterfat' : 'above its components';
  const classes = CLASSES.map((use) => ({
    key: `class${use}`,
    label: `${className(use)}, ${basis}`,
    amount: classSurplus(pool, use),
  }));
  const added = [
    { key: 'location', label: 'Location adjustments', amount: dec(pool.locationAdjustment) },
    { key: 'fundAddition', label: 'From the fund', amount: dec(pool.fundAddition) },
  ];
  const rest = dec(pool.totalValue).minus(sumBy([...classes, ...added], ({ amount }) => amount));
  const steps = [...classes, { key: 'other', label: 'Other charges and credits', amount: rest }, ...added].map(
    ({ key, label, amount }) => ({ key, label, perCwt: round(amount.div(pool.dividedByCwt), 4) }),
  );
  const reserve = dec(blendedPrice(pool)).minus(sumBy(steps, ({ perCwt }) => perCwt));
  return [...steps, { key: 'reserve', label: 'Reserve', perCwt: reserve }].map((step) => ({
    ...step,
    perCwt: fixed(step.perCwt, 4),
  }));
}

/** What moved the price from one pool to another. The changes add up to the change in price. */
export function priceChanges(before: Pool, after: Pool): PriceChange[] {
  const earlier = new Map(priceSteps(before).map(({ key, perCwt }) => [key, perCwt]));
  return priceSteps(after).map(({ key, label, perCwt }) => {
    const was = earlier.get(key) ?? fixed(0, 4);
    return { key, label, before: was, after: perCwt, change: fixed(dec(perCwt).minus(was), 4) };
  });
}
