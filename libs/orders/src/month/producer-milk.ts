import { dec, exactSumBy, fixed, groupBy, round, sumBy, ZERO, type Decimal, type Exact } from '@milkpool/figures';
import type { OrderRules } from '../rules/order-rules';
import type { Delivery } from './book';

const TESTS = ['butterfatLb', 'proteinLb', 'otherSolidsLb', 'sccTimesLb'] as const;
export type Test = (typeof TESTS)[number];

/** Pounds of milk and what was in it. A test that the order does not use is zero. */
export type MilkTotals = Record<'pounds' | Test, Exact>;

export interface Milk extends MilkTotals {
  delivery: Delivery;
}

export function testsNeeded(rules: OrderRules): Test[] {
  if (rules.pricing === 'skim_fat') return ['butterfatLb'];
  return TESTS.filter((test) => test !== 'sccTimesLb' || rules.cites.somaticCells !== null);
}

/** A pickup with no lab test takes its producer's weighted average for the month. */
export function withTests(deliveries: readonly Delivery[], rules: OrderRules): Milk[] {
  const needed = testsNeeded(rules);
  let byProducer: Map<string, Delivery[]> | undefined;

  function figure(delivery: Delivery, test: Test): Exact {
    if (!needed.includes(test)) return '0';
    const own: Exact | null = delivery[test];
    if (own !== null) return own;
    byProducer ??= groupBy(deliveries, ({ producerId }) => producerId);
    const tested = (byProducer.get(delivery.producerId) ?? []).filter((other) => other[test] !== null);
    const testedLb = sumBy(tested, (other) => other.pounds);
    if (testedLb.isZero()) return '0';
    const total = sumBy(tested, (other) => other[test] ?? ZERO);
    return fixed(total.times(delivery.pounds).div(testedLb), 2);
  }

  return deliveries.map((delivery) => ({
    delivery,
    pounds: delivery.pounds,
    butterfatLb: figure(delivery, 'butterfatLb'),
    proteinLb: figure(delivery, 'proteinLb'),
    otherSolidsLb: figure(delivery, 'otherSolidsLb'),
    sccTimesLb: figure(delivery, 'sccTimesLb'),
  }));
}

export function poundsOf(milk: readonly Milk[]): Exact {
  return exactSumBy(milk, (each) => each.pounds);
}

export function totalMilk(milk: readonly MilkTotals[]): MilkTotals {
  return {
    pounds: exactSumBy(milk, (each) => each.pounds),
    butterfatLb: exactSumBy(milk, (each) => each.butterfatLb),
    proteinLb: exactSumBy(milk, (each) => each.proteinLb),
    otherSolidsLb: exactSumBy(milk, (each) => each.otherSolidsLb),
    sccTimesLb: exactSumBy(milk, (each) => each.sccTimesLb),
  };
}

/** By pounds, to a whole thousand. */
export function averageCellCount({ pounds, sccTimesLb }: MilkTotals): Decimal {
  return dec(pounds).isZero() ? ZERO : round(dec(sccTimesLb).div(pounds), 0);
}
