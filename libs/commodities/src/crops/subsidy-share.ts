import { dec, exact, formatMoney, max, min, Refusal, round, type Decimal, type Step } from '@milkpool/figures';
import { needed } from '../checks';
import type { Policy } from './policy';
import { UNIT_CAP_PCT, type Band, type SubsidyRates } from './subsidy-rates';

/** A percentage of the premium that the Federal Crop Insurance Corporation pays, and why. */
export interface Share {
  pct: Decimal;
  steps: Step[];
}

export const cite = (paragraph: string): string => `7 U.S.C. 1508(e)${paragraph}`;

function share(pct: number, label: string, paragraph: string): Share {
  return { pct: dec(pct), steps: [{ label, cite: cite(paragraph), value: String(pct) }] };
}

function bandShare(bands: readonly Band[], policy: Policy, what: string): Share {
  const coveragePct = needed(policy.coveragePct, 'coveragePct', `for the ${policy.plan} plan`);
  const band = bands.findLast(([from]) => from <= coveragePct);
  if (!band) throw new Refusal(`coveragePct: must be at least ${bands[0]?.[0]} for the ${policy.plan} plan.`);
  const [, pct, paragraph] = band;
  return share(pct, `Subsidy for ${what} at ${coveragePct}% coverage (%)`, paragraph);
}

/** The percentage that keeps the dollars which basic units would have drawn, up to the cap. */
function sameDollarsShare(basic: Share, policy: Policy): Share {
  const basicPremium = needed(policy.basicUnitPremium, 'basicUnitPremium', 'for a whole farm unit');
  if (dec(policy.premium).isZero()) throw new Refusal('premium: must be more than zero to compare with basic units.');
  const samePct = round(basic.pct.times(basicPremium).div(policy.premium), 10);
  const pct = min(max(samePct, basic.pct), UNIT_CAP_PCT);
  const steps: Step[] = [
    ...basic.steps,
    {
      label: 'Subsidy that gives the same dollars (%)',
      cite: cite('(5)(B)'),
      working: `${exact(basic.pct)} × ${formatMoney(basicPremium)} ÷ ${formatMoney(policy.premium)}`,
      value: exact(samePct),
    },
    {
      label: `No less than ${exact(basic.pct)}% nor more than ${UNIT_CAP_PCT}%`,
      cite: cite('(5)(A), (C)'),
      value: exact(pct),
    },
  ];
  return { pct, steps };
}

function individualShare(policy: Policy, rates: SubsidyRates): Share {
  if (policy.unit === 'enterprise' && policy.basicUnitPremium === undefined) {
    return bandShare(rates.enterprise, policy, 'an enterprise unit');
  }
  const basic = bandShare(rates.individual, policy, 'a basic or optional unit');
  return policy.unit === 'basic' || policy.unit === 'optional' ? basic : sameDollarsShare(basic, policy);
}

export function planShare(policy: Policy, rates: SubsidyRates): Share {
  switch (policy.plan) {
    case 'catastrophic':
      return share(100, 'Subsidy for catastrophic risk protection (%)', '(2)(A)');
    case 'supplemental':
      return share(rates.supplementalPct, 'Subsidy for the supplemental coverage option (%)', '(2)(H)');
    case 'area-revenue':
      return bandShare(rates['area-revenue'], policy, 'an area revenue plan');
    case 'area-yield':
      return bandShare(rates['area-yield'], policy, 'an area yield plan');
    case 'individual':
      return individualShare(policy, rates);
  }
}

/** Points on top of any plan's share but the catastrophic, and past the unit cap. One who is both gets the greater. */
export function farmerShare({ plan, beginningYear, veteran }: Policy, rates: SubsidyRates): Share {
  if (beginningYear === undefined && !veteran) return { pct: dec(0), steps: [] };
  if (plan === 'catastrophic') return share(0, 'No points are added to catastrophic risk protection', '(8)');
  const beginningPoints = beginningYear === undefined ? 0 : (rates.beginningPoints[beginningYear - 1] ?? 0);
  return veteran && rates.veteranPoints > beginningPoints
    ? share(rates.veteranPoints, 'Points added for a veteran farmer', '(8)')
    : share(beginningPoints, `Points added in a beginning farmer's year ${beginningYear}`, '(8)');
}
