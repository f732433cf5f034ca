import { cwt, dec, exact, line, max, present, type Decimal, type Line, type Step } from '@milkpool/figures';
import type { Market } from '../../month/market';
import type { Pool } from '../../month/month-result';
import { hasQuantity } from '../../value/class-value';
import { notBelowLowestClass, uniformPriceAt, type Payment } from './payment';
import type { PlantMonth } from './plant-month';
import type { RouteSales } from './route-sales';

// The options of § 1000.76 that charge a difference of prices on the plant's sales: (a), (c) and (d).

const LABELING_CREDIT = '1.00';

function priceStep(label: string, cite: string, price: Decimal, working: string): Step {
  return { label, cite, working, value: exact(price, 2) };
}

function salesLine(heading: Pick<Line, 'key' | 'label' | 'cite' | 'sources'>, lb: bigint, difference: Decimal): Line {
  return line({ ...heading, quantity: cwt(lb), unit: 'cwt', rate: max(0, difference) });
}

/** (a)(2) and (3): the Class I price and the producers' price at the plant, each with its floor. */
function pricesCompared(market: Market, pool: Pool, plantId: string): [class1: Step, producers: Step] {
  const class1 = market.prices.class1At(plantId).milk;
  const adjustment = market.prices.adjustmentAt(plantId);
  const located = (price: string): string => `${price} ${adjustment.isNeg() ? '−' : '+'} ${exact(adjustment.abs(), 2)}`;
  if (pool.ppd === null) {
    const [cite, floor] = ['§ 1000.76(a)(3)', 'not below the lowest class price'];
    const uniform = uniformPriceAt(market, pool, plantId);
    return [
      priceStep('Class I price at the plant', cite, notBelowLowestClass(market, class1), `${class1}, ${floor}`),
      priceStep('Uniform price at the plant', cite, uniform, `${located(pool.uniformPrice)}, ${floor}`),
    ];
  }
  const [cite, floor] = ['§ 1000.76(a)(2)', 'not below zero'];
  const { class3 } = market.input.prices;
  const [differential, ppd] = [max(0, dec(class1).minus(class3)), max(0, adjustment.plus(pool.ppd))];
  return [
    priceStep('Class I less Class III at the plant', cite, differential, `${class1} − ${class3}, ${floor}`),
    priceStep('Producer price differential at the plant', cite, ppd, `${located(pool.ppd)}, ${floor}`),
  ];
}

/** (a)(4), or in its place (d). */
function reconstitutedMilk({ input, prices }: Market, { plant, election }: PlantMonth, sales: RouteSales): Payment {
  const { labeledLb, unlabeledLb } = sales;
  const lb = labeledLb + unlabeledLb;
  if (lb === 0n) return { steps: [], lines: [] };
  const steps = [{ label: 'Of those, reconstituted milk, lb', cite: '§ 1000.76(a)(1)(iii)', value: String(lb) }];

  if (election?.ingredientOrder) {
    const { ingredientOrder: order, source } = election;
    const class1 = present(election.ingredientClass1Price, 'the Class I price where the ingredients were made');
    const label = 'Reconstituted milk, priced where its ingredients were made';
    const heading = { key: 'ingredients', label, cite: '§ 1000.76(d)', sources: [source] };
    const owed = salesLine(heading, lb, dec(class1).minus(input.prices.class4));
    return order === input.rules.order
      ? { steps, lines: [owed] }
      : { steps, lines: [], owedElsewhere: { order, line: owed } };
  }
  const cite = '§ 1000.76(a)(4)';
  const stepUp = dec(prices.class1At(plant.plantId).milk).minus(input.prices.class4);
  const lines = [
    salesLine({ key: 'labeled', label: 'Reconstituted milk, labeled', cite }, labeledLb, stepUp.minus(LABELING_CREDIT)),
    salesLine({ key: 'unlabeled', label: 'Reconstituted milk, not labeled', cite }, unlabeledLb, stepUp),
  ];
  return { steps, lines: lines.filter(hasQuantity) };
}

/** § 1000.76(a) */
export function compensatoryPayment(market: Market, pool: Pool, month: PlantMonth, sales: RouteSales): Payment {
  const [class1, producers] = pricesCompared(market, pool, month.plant.plantId);
  const reconstituted = reconstitutedMilk(market, month, sales);
  const routes = salesLine(
    { key: 'routes', label: 'Route disposition in the marketing area', cite: class1.cite, sources: sales.sources },
    sales.unpricedLb - sales.labeledLb - sales.unlabeledLb,
    dec(class1.value).minus(producers.value),
  );
  return {
    ...reconstituted,
    steps: [...reconstituted.steps, class1, producers],
    lines: [routes, ...reconstituted.lines],
  };
}

/** § 1000.76(c) */
export function statePoolPayment({ prices }: Market, { plant, election }: PlantMonth, sales: RouteSales): Payment {
  const cite = '§ 1000.76(c)';
  const { statePrice, source } = present(election, 'the election of option (c)');
  const class1 = prices.class1At(plant.plantId).milk;
  const state = exact(present(statePrice, "the State's price"), 2);
  const label = 'Route disposition in the marketing area';
  const heading = { key: 'routes', label, cite, sources: [...sales.sources, source] };
  return {
    steps: [
      { label: 'Class I price at the plant', cite, value: class1 },
      { label: "The State's price for the same products", cite, value: state },
    ],
    lines: [salesLine(heading, sales.unpricedLb, dec(class1).minus(state))],
  };
}
