import { amountLine, dec, present, roundUp, type Decimal, type Exact, type Line } from '@milkpool/figures';
import type { MonthFacts } from '../month/month-input';

/** § .61 asks for not less than half, so an odd cent rounds up. */
export function halfOf(balance: Exact): Decimal {
  return roundUp(dec(balance).div(2), 2);
}

export function fundAdditionLine({ rules, filed, carried }: MonthFacts): Line {
  const heading = { key: 'fundAddition', cite: rules.cites.pool.fundAddition };
  const set = filed.settings['fund_addition'];
  if (set !== undefined) {
    return amountLine({
      ...heading,
      label: 'Added from the unobligated balance',
      amount: set,
      from: ['setting:fund_addition'],
    });
  }
  const amount = halfOf(present(carried.fundBalance, 'the fund balance'));
  return amountLine({ ...heading, label: 'Half the unobligated balance', amount, from: ['setting:fund_balance'] });
}
