import {
  addMonths,
  dec,
  exactCwt,
  line,
  present,
  sortedGroups,
  type Decimal,
  type Exact,
  type Line,
} from '@milkpool/figures';
import type { Directory } from '../month/directory';
import type { MonthFacts, MonthInput } from '../month/month-input';
import { poundsOf, type Milk } from '../month/producer-milk';
import { refuse, requiredSetting } from '../month/refuse';
import { poundsByPlant, type ProducerMilk, type Report } from '../month/reports';
import { lowestPricedClass, milkPrices, missingDifferential } from '../value/price-map';

/** What the partial payment needs, all of it known by the middle of the month. */
export interface PartialTerms extends Pick<MonthFacts, 'rules' | 'dueDates'> {
  directory: Directory;
  /** The month before's lowest class price, or its uniform price at the base zone. */
  basePrice: Decimal;
  adjustmentAt: (plantId: string) => Decimal;
}

const HALF_NAMES = { 1: 'days 1 to 15', 2: 'day 16 to the end' };

function lowestPriceBefore({ rules, month, previousPrices, previousDifferentials }: Omit<MonthInput, 'prices'>): Exact {
  const differential =
    previousDifferentials[rules.baseCountyFips] ??
    refuse(missingDifferential(rules.baseCountyFips, addMonths(month, -1), `the base zone of order ${rules.order}`));
  const prices = milkPrices(previousPrices, differential);
  return prices[lowestPricedClass(prices)];
}

export function partialBasePrice(input: Omit<MonthInput, 'prices'>): Decimal {
  if (input.rules.partialBase === 'lowest_class_price') return dec(lowestPriceBefore(input));
  const need = 'the partial payments rest on it, and the month before is not closed here';
  return dec(input.carried.uniformPrice ?? requiredSetting(input, 'previous_uniform_price', need));
}

/** Milk that a cooperative delivered to another handler's plant, which that handler pays the cooperative for. */
export function isFromCooperative({ delivery }: Milk, report: Report, directory: Directory): boolean {
  return delivery.handlerId !== report.handlerId && directory.isCooperative(delivery.handlerId);
}

/** § .73(a)(1) and (b)(1): the least that is owed before the month is settled. */
export function partialLines(terms: PartialTerms, report: Report, { producerId, milk }: ProducerMilk): Line[] {
  const { rules, dueDates, directory, basePrice } = terms;
  const { lastShipped } = directory.producer(producerId);

  return rules.partials.flatMap((rule) => {
    const { stillShippingOn } = present(
      dueDates.partials.find(({ half }) => half === rule.half),
      'a partial payment date',
    );
    const inHalf = milk.filter(({ delivery }) => delivery.half === rule.half);
    const payees = sortedGroups(inHalf, (each) => (isFromCooperative(each, report, directory) ? '.cooperative' : ''));

    return payees.flatMap(([viaCooperative, paidFor]) => {
      if (!viaCooperative && lastShipped !== null && lastShipped < stillShippingOn) return [];
      const [factor, cite] = viaCooperative ? [rule.cooperativeFactor, rule.cooperativeCite] : [rule.factor, rule.cite];
      const key = `partial.${rule.half}${viaCooperative}`;
      const label = `Partial payment, ${HALF_NAMES[rule.half]}`;
      const priced = (pounds: Exact, price: Decimal): Parameters<typeof line>[0] => {
        return {
          key,
          label,
          cite,
          quantity: exactCwt(pounds),
          unit: 'cwt',
          rate: price.times(factor),
          from: ['deliveries', 'prices'],
        };
      };
      if (rules.partialBase === 'lowest_class_price') return [line(priced(poundsOf(paidFor), basePrice))];
      return poundsByPlant(paidFor).map(([plantId, pounds]) =>
        line({
          ...priced(pounds, basePrice.plus(terms.adjustmentAt(plantId))),
          key: `${key}.${plantId}`,
          label: `${label}, at ${plantId}`,
          from: ['deliveries', 'setting:previous_uniform_price', `plant:${plantId}`],
        }),
      );
    });
  });
}
