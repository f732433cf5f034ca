import {
  addMonths,
  cents,
  dec,
  min,
  money,
  monthOf,
  monthRange,
  sortedGroups,
  sumBy,
  yearOf,
  type Exact,
  type Month,
} from '@milkpool/figures';
import { chargesOf, premiumDeadline, type Premium, type PremiumCharge } from './premium';

/** What is to come off the check for one month's milk. */
export interface Instalment {
  month: Month;
  amount: Exact;
}

/** July's milk is the last to be paid for before September 1. */
function lastInstalmentMonth(year: number): Month {
  return addMonths(monthOf(premiumDeadline(year)), -2);
}

/** A whole year's premium goes in sevenths. A charge that starts later is spread over the months left to it. */
export function instalmentsOf(premium: Premium): Instalment[] {
  const instalments = chargesOf(premium).flatMap(spread);
  return sortedGroups(instalments, ({ month }) => month).map(([month, parts]) => ({
    month,
    amount: money(sumBy(parts, ({ amount }) => amount)),
  }));
}

function spread({ amount, start }: PremiumCharge): Instalment[] {
  if (dec(amount).isZero()) return [];
  const first = monthOf(start);
  const july = lastInstalmentMonth(yearOf(start));
  const months = monthRange(first, first > july ? first : july);
  const part = cents(dec(amount).div(months.length));
  let left = dec(amount);
  return months.map((month) => {
    const taken = month === months.at(-1) ? left : min(part, left);
    left = left.minus(taken);
    return { month, amount: money(taken) };
  });
}
