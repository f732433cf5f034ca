import { COUNTY, distance, load } from './credit-month';
import { uses } from './month';

export const { alachuaFl: NEAR, colquittGa: FAR } = COUNTY;

// At 80% of the miles: 100 miles pay 0.64 a hundredweight, and 300 miles 1.92.
export const distances = [distance(NEAR, 'D1', 100), distance(FAR, 'D1', 300), distance('S2', 'D1', 200)];
export const simple = { loads: [load('D1', NEAR, 1, 50_000)], lines: uses('D1', 50_000), distances };
export const withBalance = (balance, finalClaimants = null) => ({ funds: { delivery: { balance, finalClaimants } } });
