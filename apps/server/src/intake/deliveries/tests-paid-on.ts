import type { Month } from '@milkpool/figures';
import { orderRules, ordersInForce, testsNeeded, type OrderNumber, type OrderRules } from '@milkpool/orders';

/** What an order pays on besides butterfat. */
export interface TestsPaidOn {
  solids: boolean;
  somaticCells: boolean;
}

const known = new Map<Month, Map<OrderNumber, TestsPaidOn>>();

function testsOf(rules: OrderRules): TestsPaidOn {
  const tests = testsNeeded(rules);
  return { solids: tests.includes('proteinLb'), somaticCells: tests.includes('sccTimesLb') };
}

/** Nothing where the order was not in force. */
export function testsPaidOn(order: OrderNumber, month: Month): TestsPaidOn | undefined {
  let byOrder = known.get(month);
  if (!byOrder) {
    byOrder = new Map(ordersInForce(month).map((each) => [each, testsOf(orderRules(each, month))]));
    known.set(month, byOrder);
  }
  return byOrder.get(order);
}
