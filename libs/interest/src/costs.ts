import { cents, dec, money, sortBy, type Decimal, type Exact, type IsoDate } from '@milkpool/figures';
import type { Accrual, DatedAmount } from './debt';

/**
 * Administrative costs, each charged on its day. Those that arise in a waiver period wait for it to end, and are then
 * charged only on the share of the debt that was still unpaid.
 */
export function costsAccrual(
  costs: readonly DatedAmount[],
  cite: string,
  waiver?: { through: IsoDate; principal: Exact },
): Accrual {
  let waiting = sortBy(costs, ({ date }) => date);
  return (account, through) => {
    if (waiver && through <= waiver.through) return;
    const unwaived = ({ date, amount }: DatedAmount): Decimal => {
      if (!waiver || date > waiver.through || dec(waiver.principal).isZero()) return dec(amount);
      return cents(account.owed('principal').times(amount).div(waiver.principal));
    };
    for (const cost of waiting.filter(({ date }) => date <= through)) {
      const amount = money(unwaived(cost));
      account.add({ date: through, charge: 'costs', amount, periods: [] });
      account.steps.push({ label: `Administrative costs of ${cost.date}`, cite, value: amount });
    }
    waiting = waiting.filter(({ date }) => date > through);
  };
}
