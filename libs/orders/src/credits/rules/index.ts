import { findInForce, type Month } from '@milkpool/figures';
import type { CreditKind } from '../../month/book';
import { ORDER_NUMBERS, type OrderNumber } from '../../rules';
import type { FundRules, HurricaneRules, PlantCreditRules } from './credit-rules';
import { MARKETING_AREAS } from './marketing-areas';
import { CREDIT_RECORDS } from './records';

export * from './credit-rules';

/** One order's credits as they stood in one month. */
export interface CreditRules {
  funds: FundRules[];
  plantCredits: PlantCreditRules | null;
  hurricane: HurricaneRules | null;
}

export function creditRules(order: OrderNumber, month: Month): CreditRules {
  const { delivery = [], transportation = [], plantCredits = [], hurricane = [] } = CREDIT_RECORDS[order] ?? {};
  return {
    funds: [findInForce(delivery, month), findInForce(transportation, month)].filter((fund) => fund !== undefined),
    plantCredits: findInForce(plantCredits, month) ?? null,
    hurricane: findInForce(hurricane, month) ?? null,
  };
}

export function fundRules<Kind extends CreditKind>(
  order: OrderNumber,
  month: Month,
  kind: Kind,
): Extract<FundRules, { kind: Kind }> | undefined {
  return creditRules(order, month).funds.find((fund): fund is Extract<FundRules, { kind: Kind }> => fund.kind === kind);
}

/** The orders with a credit that depends on where a farm is. */
export const CREDIT_AREA_ORDERS: readonly OrderNumber[] = ORDER_NUMBERS.filter((order) => order in MARKETING_AREAS);

/** § .84(e)(1)(iii): the states from which the market administrator may add supply counties. */
export function statesOpenToAdditions(order: OrderNumber): string[] {
  const open = (CREDIT_RECORDS[order]?.delivery ?? []).filter(({ countiesMayBeAdded }) => countiesMayBeAdded);
  return [...new Set(open.flatMap(({ supplyCounties }) => supplyCounties.map(({ state }) => state)))];
}

export function hurricaneOf(order: OrderNumber): HurricaneRules | undefined {
  return CREDIT_RECORDS[order]?.hurricane?.at(-1);
}
