import type { Month } from '@milkpool/figures';
import { orderRules, ordersInForce, type OrderNumber } from '@milkpool/orders';

/** What an order pays on besides butterfat. */
export interface TestsNeeded {
  solids: boolean;
  somaticCells: boolean;
}

const known = new Map<Month, Map<OrderNumber, TestsNeeded>>();

/** Nothing where the order was not in force. */
export function testsNeeded(order: OrderNumber, month: Month): TestsNeeded | undefined {
  let byOrder = known.get(month);
  if (!byOrder) {
    const rules = ordersInForce(month).map((each) => orderRules(each, month));
    byOrder = new Map(
      rules.map((each) => [
        each.order,
        { solids: each.pricing === 'component', somaticCells: each.cites.somaticCells !== null },
      ]),
    );
    known.set(month, byOrder);
  }
  return byOrder.get(order);
}
