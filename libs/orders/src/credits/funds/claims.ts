import {
  cwt,
  dec,
  exact,
  line,
  max,
  percentOf,
  present,
  sortedGroups,
  sumBy,
  ZERO,
  type Decimal,
  type Exact,
  type Step,
} from '@milkpool/figures';
import type { MonthFacts } from '../../month/month-input';
import type { CreditClaim, Disallowance } from '../credits-types';
import { asCounty, Distances, originName, type Haul } from '../distances';
import { haulRate, type HaulRate } from '../haul-rate';
import type { FundRules } from '../rules';
import { CREDIT_FUNDS } from './fund-terms';
import type { FundFiling, Load } from './loads';
import { offsetSameDay, offsettingTransfers } from './same-day';

export function mileageRateOf({ carried }: MonthFacts): Exact | null {
  const { mileage } = carried.credits;
  return mileage && 'rate' in mileage ? mileage.rate : null;
}

/** § .84(f)(1)(i) and (2)(i); § .82(d)(2)(i) and (3)(iii). */
function paidMiles(rules: FundRules, from: Haul['from'], miles: Exact, { filed }: MonthFacts): Step {
  const cite = from === 'farm' ? rules.cites.farmCredit : rules.cites.plantCredit;
  const step = (working: string, value: Decimal): Step => ({
    label: 'Miles paid for',
    cite,
    working,
    value: exact(value),
  });
  const setPct = filed.settings[CREDIT_FUNDS[rules.kind].milesSetting];
  if (rules.kind === 'delivery') {
    const pct = present(setPct, 'the percentage of miles');
    return step(`${miles} × ${pct}%`, percentOf(pct, miles));
  }
  if (from === 'plant') return step('The whole distance', dec(miles));
  const unpaid = rules.unpaidMiles;
  if ('miles' in unpaid) return step(`${miles} − ${unpaid.miles}`, max(dec(miles).minus(unpaid.miles), ZERO));
  const pct = setPct ?? unpaid.pct;
  return step(`${miles} − ${pct}%`, dec(miles).minus(percentOf(pct, miles)));
}

export function fundHaulRate(
  rules: FundRules,
  { from, plantId, miles, differential }: Omit<Haul, 'origin'> & { miles: Exact; differential: Exact },
  { facts, directory }: FundFiling,
): HaulRate {
  return haulRate({
    paidMiles: paidMiles(rules, from, miles, facts),
    ratePerCwtMile: present(mileageRateOf(facts), 'the mileage rate'),
    originDifferential: differential,
    plantDifferential: present(
      facts.differentials[directory.plant(plantId).countyFips ?? ''],
      `the differential at ${plantId}`,
    ),
  });
}

export function covers({ handlerId, plantId, origin }: Disallowance, claim: Haul & { handlerId: string }): boolean {
  const sameOrigin = origin === null || (claim.from === 'farm' ? asCounty(origin) : origin) === claim.origin;
  return handlerId === claim.handlerId && (plantId === null || plantId === claim.plantId) && sameOrigin;
}

/** One line for each claimant, plant and origin. */
export function priceClaims(rules: FundRules, loads: readonly Load[], filing: FundFiling): CreditClaim[] {
  const { filed, differentials } = filing.facts;
  const distances = new Distances(filed.distances);
  const measured = loads.map((load) => {
    const distance = present(distances.find(load), `the distance from ${load.origin} to ${load.plantId}`);
    return { ...load, miles: distance.miles, distanceSource: distance.source };
  });
  const offset = offsetSameDay(measured, offsettingTransfers(rules, filing));
  const disallowances = rules.kind === 'delivery' ? filed.credits.disallowances : [];

  const keyOf = ({ claimantId, plantId, from, origin }: Load): string => [claimantId, plantId, from, origin].join('\t');
  return sortedGroups(offset, keyOf).map(([, alike]) => {
    const [{ claimantId: handlerId, plantId, from, origin, countyFips, miles, distanceSource }] = alike;
    const haul = { handlerId, plantId, from, origin };
    const differential = present(differentials[countyFips ?? ''], `the differential at ${origin}`);
    const { perCwt, steps } = fundHaulRate(rules, { from, plantId, miles, differential }, filing);
    const claimedLb = sumBy(alike, (load) => load.pounds);
    const offsetLb = sumBy(alike, (load) => load.offsetLb);
    return {
      ...haul,
      originName: originName(haul),
      miles,
      claimedLb: exact(claimedLb),
      offsetLb: exact(offsetLb),
      steps,
      line: line({
        key: `claim.${handlerId}.${plantId}.${from}.${origin}`,
        label: `From ${originName(haul)} to ${plantId}`,
        cite: from === 'farm' ? rules.cites.farmCredit : rules.cites.plantCredit,
        quantity: cwt(claimedLb.minus(offsetLb)),
        unit: 'cwt',
        rate: perCwt,
        sources: [alike[0].source, distanceSource],
      }),
      disallowance: disallowances.find((each) => covers(each, haul)) ?? null,
    };
  });
}
