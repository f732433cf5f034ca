import { commodityCalculators } from '@milkpool/commodities';
import { NotFound, type Calculator } from '@milkpool/figures';
import { interestCalculators } from '@milkpool/interest';
import { marginCalculators } from '@milkpool/margin';
import { accountCalculators, priceCalculators } from '@milkpool/orders';

/** Every calculator, by subject. One that is listed here has its command, its route and its form. */
export const CATALOG: Readonly<Record<string, readonly Calculator[]>> = {
  'Milk orders': [...priceCalculators, ...accountCalculators],
  'Margin programs': marginCalculators,
  Interest: interestCalculators,
  Commodities: commodityCalculators,
};

export const CALCULATORS: readonly Calculator[] = Object.values(CATALOG).flat();

export function calculatorNamed(name: string): Calculator {
  const calculator = CALCULATORS.find((each) => each.name === name);
  if (calculator) return calculator;
  const names = CALCULATORS.map((each) => each.name).join(', ');
  throw new NotFound(`There is no calculator named "${name}". The calculators are ${names}.`);
}
