import {
  amountLine,
  blocking,
  cents,
  cwt,
  dec,
  exact,
  fixed,
  groupBy,
  line,
  money,
  present,
  round,
  roundDown,
  sum,
  sumBy,
  totalOf,
  type Decimal,
  type DecimalLike,
  type Exact,
  type Line,
} from '@milkpool/figures';
import { byClass } from '../classes';
import { byPart, productLb, totalLb, written, type ByPart } from '../classification/pounds';
import type { Market } from '../month/market';
import type { Pool, Zone } from '../month/month-result';
import { refuse } from '../month/refuse';
import { milkPrice } from '../prices';
import { addComponents } from '../value/components';
import type { ValuedReport } from '../value/handler-value';
import { fundAdditionLine } from './fund-addition';
import { marketValueLines, sumOfLines } from './market-lines';
import { componentValue, locationLines, type PoolPrice } from './producer-value';

/** § .61 holds back 4 to 5 cents: 4, and then whatever rounding down leaves. */
const LEAST_RESERVE = '0.04';

function unregulatedLb(reports: readonly ValuedReport[]): ByPart<bigint> {
  const milk = reports.flatMap((valued) => valued.unregulated);
  return byPart((part) => totalLb(milk, ({ lb }) => lb[part]));
}

function subtracted(taken: Line, label: string): Line {
  return { ...taken, key: `less.${taken.key}`, label, amount: money(dec(taken.amount).neg()) };
}

/** Producers are paid for these outside the differential. */
function lessComponents({ input }: Market, reports: readonly ValuedReport[]): Line[] {
  const cite = input.rules.cites.pool.components;
  const lines = reports.flatMap(({ producerMilk, somaticCells }) => [
    ...componentValue(input, producerMilk, cite),
    ...(somaticCells
      ? [amountLine({ key: 'somaticCells', label: 'Somatic cell value', cite, amount: somaticCells })]
      : []),
  ]);
  return [...groupBy(lines, ({ key }) => key)].map(([key, alike]) => {
    const total = sumOfLines(key, alike[0].label, alike);
    return subtracted(
      { ...total, from: [`reports:producerValue.${key}`] },
      `Less producer ${total.label.toLowerCase()}`,
    );
  });
}

/** § .61(a) of a skim-fat order: the average value of the butterfat in producer milk and priced unregulated milk. */
function uniformButterfatLine(
  { input }: Market,
  reports: readonly ValuedReport[],
  announced: Exact | null | undefined,
): Line {
  const butterfat = reports
    .flatMap(({ valueLines }) => valueLines)
    .filter(({ key }) => /^(class\d|unregulated)\.butterfat/.test(key));
  const quantity = sumBy(butterfat, (each) => each.quantity ?? 0);
  if (quantity.isZero())
    refuse(blocking('no-butterfat', 'The month has no butterfat to price. Check the tests in the deliveries.'));
  // A temporary Class I increase is for the handler's value alone, § 1006.60(a).
  const class1Lb = sumBy(reports, ({ classes }) => classes[1].butterfatLb);
  const increase = class1Lb.times(input.rules.class1Surcharge?.butterfatPerLb ?? 0);
  const rate = announced ?? round(totalOf(butterfat).minus(increase).div(quantity), 4);
  const cite = input.rules.cites.pool.components;
  const from = [
    'reports:class1.butterfat',
    'reports:class2.butterfat',
    'reports:class3.butterfat',
    'reports:class4.butterfat',
  ];
  const value = line({ key: 'butterfat', label: '', cite, quantity, unit: 'lb', rate, from });
  return subtracted(value, 'Less butterfat at the uniform price');
}

function priceFrom({ input }: Market, blended: Decimal, uniformButterfat: Exact | null): PoolPrice {
  const price = money(blended);
  if (uniformButterfat === null) {
    return { ppd: price, uniformSkim: null, uniformButterfat, uniformPrice: money(blended.plus(input.prices.class3)) };
  }
  const uniformPrice = milkPrice('Uniform price', input.rules.cites.pool.uniformPrice, price, uniformButterfat).value;
  return { ppd: null, uniformSkim: price, uniformButterfat, uniformPrice };
}

function zonesOf({ prices }: Market, reports: readonly ValuedReport[], price: PoolPrice): Zone[] {
  const plantIds = new Set(reports.flatMap(({ report }) => report.milk.map(({ delivery }) => delivery.plantId)));
  const zones = groupBy([null, ...plantIds], (plantId) => exact(prices.differentialAt(plantId), 2));
  return [...zones]
    .map(([differential, [plantId]]): Zone => {
      const adjusted = (base: DecimalLike): Exact => money(prices.adjustmentAt(plantId).plus(dec(base)));
      const ppd = price.ppd === null ? null : adjusted(price.ppd);
      const class1Price = prices.class1At(plantId).milk;
      return { differential, adjustment: adjusted(0), class1Price, ppd, uniformPrice: adjusted(price.uniformPrice) };
    })
    .sort((a, b) => dec(b.differential).cmp(a.differential));
}

/**
 * § .61 over the reports given. With `announced`, the price and the fund's addition stay as they were, and the reserve
 * shows what these reports leave at that price.
 */
export function computePool(market: Market, reports: readonly ValuedReport[], announced: Pool | null): Pool {
  const { rules, carried } = market.input;
  const { cites } = rules;
  const producerMilk = addComponents(reports.map((valued) => valued.producerMilk));
  if (dec(producerMilk.skimLb).isZero()) {
    refuse(
      blocking('no-milk', 'No producer milk is left in the pool. Import the deliveries, or leave fewer handlers out.'),
    );
  }
  const unregulated = unregulatedLb(reports);
  const handlerValue = sumBy(reports, (valued) => valued.value);
  const butterfat =
    rules.pricing === 'skim_fat' ? uniformButterfatLine(market, reports, announced?.uniformButterfat) : null;
  const location = totalOf(reports.flatMap((valued) => locationLines(market, valued)));
  const fundAddition = announced?.lines.find(({ key }) => key === 'fundAddition') ?? fundAdditionLine(market.input);
  const lines = [
    amountLine({
      key: 'handlerValue',
      label: "Handlers' value of milk",
      cite: cites.pool.handlerValue,
      amount: handlerValue,
      from: ['reports:value'],
    }),
    ...(butterfat ? [butterfat] : lessComponents(market, reports)),
    amountLine({
      key: 'location',
      label: 'Location adjustments',
      cite: cites.pool.location,
      amount: location,
      from: ['reports:location'],
    }),
    fundAddition,
  ];

  const totalValue = totalOf(lines);
  const dividedBy = cwt(
    sum(butterfat ? [producerMilk.skimLb, unregulated.skim] : [producerMilk.pounds, productLb(unregulated)]),
  );
  const quotient = totalValue.div(dividedBy);
  const blended = dec(announced?.ppd ?? announced?.uniformSkim ?? roundDown(quotient.minus(LEAST_RESERVE), 2));
  const price = priceFrom(market, blended, butterfat?.rate ?? null);

  return {
    producerMilk,
    producerCount: new Set(reports.flatMap(({ report }) => report.producers.map(({ producerId }) => producerId))).size,
    classes: byClass((use) => addComponents(reports.map(({ classes }) => classes[use]))),
    unregulated: written(unregulated),
    valueLines: marketValueLines(
      reports.flatMap(({ valueLines }) => valueLines),
      `§ ${rules.part}.60`,
    ),
    handlerValue: money(handlerValue),
    lines,
    locationAdjustment: money(location),
    fundBalance: money(announced?.fundBalance ?? present(carried.fundBalance, 'the fund balance')),
    fundAddition: fundAddition.amount,
    totalValue: money(totalValue),
    dividedByCwt: exact(dividedBy),
    quotient: fixed(quotient, 6),
    reserve: money(totalValue.minus(cents(blended.times(dividedBy)))),
    ...price,
    zones: zonesOf(market, reports, price),
  };
}
