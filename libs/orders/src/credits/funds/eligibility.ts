import { exact, formatMonth, monthNumber, sortedGroups, sumBy, type Month } from '@milkpool/figures';
import { countyName } from '../../prices/counties';
import type { RejectedClaim } from '../credits-types';
import type { DeliveryFundRules, FundRules, TransportationFundRules } from '../rules';
import { deliveryCounties, marketingAreas } from './counties';
import { EXTENSION_SETTING } from './fund-terms';
import { loadsMarked, type FundFiling, type Load } from './loads';
import { pooledMostOfSpring, springShipments } from './spring';

/** Says why a load earns nothing, or null if it is eligible. */
type Test = (load: Load) => string | null;

/** § .84(e) */
function deliveryTest(rules: DeliveryFundRules, { facts, directory }: FundFiling): Test {
  const { order } = facts.rules;
  const counties = deliveryCounties(order, rules, facts.filed.credits.counties);
  return ({ from, origin, countyFips }) => {
    if (from === 'plant') {
      if (directory.kindOf(origin) === 'supply') return null;
      return `${origin} is not a pool supply plant of order ${order} (${rules.cites.plantMilk}).`;
    }
    if (countyFips === null || counties.has(origin)) return null;
    return `${countyName(origin)} is not an eligible county (${rules.cites.farmMilk}).`;
  };
}

export function isInSeason(
  { season }: TransportationFundRules,
  month: Month,
  settings: Record<string, string>,
): boolean {
  const extended = settings[EXTENSION_SETTING] === 'yes' && season.extensions.includes(monthNumber(month));
  return extended || season.months.includes(monthNumber(month));
}

/** § .82(a)(1), (b) and (c) */
function transportationTest(rules: TransportationFundRules, { facts, directory }: FundFiling): Test {
  const { neighbor, season, spring, cites } = rules;
  const { order } = facts.rules;
  if (!isInSeason(rules, facts.month, facts.filed.settings)) {
    return () => `None is paid for ${formatMonth(facts.month)} (${cites.payment}, ${season.cite}).`;
  }
  const areas = marketingAreas([order, neighbor], facts.filed.credits.counties);
  const springs = springShipments(facts);
  return ({ origin, producerId }) => {
    if (producerId === null) {
      if (directory.kindOf(origin) === 'other_order' && directory.plant(origin).order !== neighbor) return null;
      return `${origin} is not regulated under an order other than ${order} and ${neighbor} (${cites.plantMilk}).`;
    }
    if (areas.has(origin)) {
      return `${countyName(origin)} is in the marketing area of order ${order} or ${neighbor} (${cites.farmMilk}(ii)).`;
    }
    const farm = springs.get(producerId);
    if (!farm || farm.producerDays <= spring.producerDays || !pooledMostOfSpring(farm, rules, facts)) return null;
    return `Producer ${producerId} was a regular supplier of this order from March to May (${spring.cite}).`;
  };
}

/** One entry for each filer, plant and reason. */
export function rejectedClaims(loads: readonly Load[]): RejectedClaim[] {
  return sortedGroups(loads, ({ filerId, plantId, fault }) => [filerId, plantId, fault].join('\t')).flatMap(
    ([, alike]) => {
      const [{ filerId: handlerId, plantId, fault: reason, source }] = alike;
      return reason === null
        ? []
        : [{ handlerId, plantId, pounds: exact(sumBy(alike, ({ pounds }) => pounds)), reason, source }];
    },
  );
}

/** Sorts the milk marked for a fund's credit into what is eligible and what is not. */
export function screenLoads(rules: FundRules, filing: FundFiling): { loads: Load[]; rejected: RejectedClaim[] } {
  const marked = loadsMarked(rules.kind, filing);
  if (marked.length === 0) return { loads: [], rejected: [] };
  const test = rules.kind === 'delivery' ? deliveryTest(rules, filing) : transportationTest(rules, filing);
  const tested = marked.map((load) => ({ ...load, fault: load.fault ?? test(load) }));
  return { loads: tested.filter(({ fault }) => fault === null), rejected: rejectedClaims(tested) };
}
