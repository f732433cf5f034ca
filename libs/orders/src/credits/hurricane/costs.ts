import {
  amountLine,
  cwt,
  dec,
  formatDate,
  line,
  max,
  present,
  ZERO,
  type DecimalLike,
  type Exact,
  type Line,
} from '@milkpool/figures';
import { className } from '../../classes';
import { countyByFips, countyName, shippedDifferential, shippedPrices } from '../../prices';
import { lowestPricedClass, milkPrices } from '../../value/price-map';
import type { OrderRules } from '../../rules';
import { HURRICANE_COSTS, type HurricaneCost, type HurricaneCostKind } from '../credits-types';
import type { HurricaneRules } from '../rules';

type Facts = Omit<HurricaneCost, 'source' | 'handlerId' | 'reimbursed'>;

/** What each kind of cost is worked from. */
export const HURRICANE_COST_NEEDS: Record<HurricaneCostKind, readonly (keyof Facts)[]> = {
  transportation: ['miles', 'cost'],
  location: ['pounds', 'usualCountyFips', 'countyFips'],
  dumped_at_farm: ['pounds'],
  dumped_from_tanker: ['pounds'],
  skim_dumped: ['pounds'],
  distress_sale: ['pounds', 'countyFips', 'class', 'priceReceived'],
};

/** Why § 1006.60(g) does not cover a cost, as the column at fault and the reason. Null if it does. */
export function hurricaneCostFault(cost: Facts, rules: HurricaneRules): [keyof Facts, string] | null {
  const { incurred, proofBy, state, cites } = rules;
  if (cost.incurredOn < incurred.from || cost.incurredOn > incurred.through) {
    return [
      'incurredOn',
      `${cites.costs} covers only ${formatDate(incurred.from)} to ${formatDate(incurred.through)}.`,
    ];
  }
  if (cost.provedOn > proofBy) return ['provedOn', `${cites.costs} needed the proof by ${formatDate(proofBy)}.`];
  for (const column of ['usualCountyFips', 'countyFips'] as const) {
    const fips = cost[column];
    if (fips !== null && !countyByFips(fips)) return [column, `${fips} is not a county of the § 1000.52 table.`];
  }
  const stayed =
    HURRICANE_COST_NEEDS[cost.kind].includes('countyFips') && countyByFips(cost.countyFips ?? '')?.state === state;
  return stayed ? ['countyFips', `${cites.costs} covers this cost only on milk that left ${state}.`] : null;
}

/** Values the costs of § 1006.60(g)(1) to (6) at the prices of the month in which they arose. */
export function costLines(costs: readonly HurricaneCost[], rules: HurricaneRules, order: OrderRules): Line[] {
  const prices = shippedPrices(rules.pricesOf);
  const differentialOf = (fips: string | null): Exact =>
    present(shippedDifferential(fips ?? '', rules.pricesOf), `the differential of county ${fips}`);
  const basePrices = milkPrices(prices, differentialOf(order.baseCountyFips));
  const lowest = lowestPricedClass(basePrices);
  const { advanced, class3Skim, class4Skim } = prices;
  const class1Skim = dec(advanced.baseClass1Skim).plus(differentialOf(order.baseCountyFips));
  const skimPrices = { 1: class1Skim, 2: advanced.class2Skim, 3: class3Skim, 4: class4Skim };

  return costs.map((cost, index) => {
    const heading = (what: string): Pick<Line, 'key' | 'label' | 'cite' | 'sources'> => ({
      key: `cost.${index + 1}`,
      label: `${what}, ${formatDate(cost.incurredOn)}`,
      cite: `${rules.cites.costs}(${HURRICANE_COSTS.indexOf(cost.kind) + 1})`,
      sources: [cost.source],
    });
    const perCwt = (what: string, rate: DecimalLike): Line =>
      line({ ...heading(what), quantity: cwt(present(cost.pounds, 'the pounds')), unit: 'cwt', rate: max(rate, ZERO) });

    switch (cost.kind) {
      case 'transportation': {
        const [miles, actual] = [present(cost.miles, 'the miles'), present(cost.cost, 'the cost')];
        const most = dec(miles).times(rules.mostPerLoadedMile);
        return most.lt(actual)
          ? amountLine({ ...heading(`Hauling, ${miles} miles at ${rules.mostPerLoadedMile}`), amount: most })
          : amountLine({ ...heading(`Hauling, ${miles} miles at cost`), amount: actual });
      }
      case 'location': {
        const lost = dec(differentialOf(cost.usualCountyFips)).minus(differentialOf(cost.countyFips));
        return perCwt(`Location value lost on milk rerouted to ${countyName(cost.countyFips ?? '')}`, lost);
      }
      case 'dumped_at_farm':
        return perCwt('Milk dumped at the farm', basePrices[lowest]);
      case 'dumped_from_tanker':
        return perCwt('Milk dumped from a tanker', basePrices[lowest]);
      case 'skim_dumped':
        return perCwt('Skim milk dumped', skimPrices[lowest]);
      case 'distress_sale': {
        const use = present(cost.class, 'the class');
        const announced = milkPrices(prices, differentialOf(cost.countyFips))[use];
        return perCwt(
          `Sold below the ${className(use)} price`,
          dec(announced).minus(present(cost.priceReceived, 'the price')),
        );
      }
    }
  });
}
