import { blocking, blocks, Refusal } from '@milkpool/figures';
import { blockedMonth, filingOf, review, settleMonth, type MonthInput, type MonthResult } from '@milkpool/orders';
import type { GatheredMonth } from './month-inputs';

export interface Calculation {
  input: MonthInput;
  result: MonthResult;
}

/** Settles a gathered month, or refuses it with every finding at once. */
export function calculate({ facts, prices, findings }: GatheredMonth): Calculation {
  const { deliveries, reportLines } = facts.filed;
  if (deliveries.length === 0 && reportLines.length === 0) {
    const message = `Nothing is filed for order ${facts.rules.order} in ${facts.month}. Import its deliveries and reports.`;
    throw new Refusal(message, [blocking('nothing-filed', message)]);
  }
  if (prices === null || findings.some(blocks)) throw blockedMonth(facts, [...findings, ...review(filingOf(facts))]);
  const input = { ...facts, ...prices, rowWarnings: [...findings, ...facts.rowWarnings] };
  return { input, result: settleMonth(input) };
}
