import { max, min, shareOut, sortedGroups, sumBy, ZERO, type Decimal, type IsoDate } from '@milkpool/figures';

export interface Claim {
  handlerId: string;
  due: IsoDate;
  amount: Decimal;
}

/**
 * What each handler gets from a fund that holds `available`, § .72. Earlier due dates are completed first, and the
 * claims of the first date that cannot be met are reduced uniformly.
 */
export function reduceUniformly(claims: readonly Claim[], available: Decimal): Map<string, Decimal> {
  const payments = new Map<string, Decimal>();
  let left = max(available, ZERO);
  for (const [, dueTogether] of sortedGroups(claims, ({ due }) => due)) {
    const owed = sortedGroups(dueTogether, ({ handlerId }) => handlerId).map(
      ([handlerId, own]) => [handlerId, sumBy(own, ({ amount }) => amount)] as const,
    );
    const paid = min(
      left,
      sumBy(dueTogether, ({ amount }) => amount),
    );
    for (const [handlerId, share] of shareOut(paid, owed, 2)) {
      payments.set(handlerId, share.plus(payments.get(handlerId) ?? ZERO));
    }
    left = left.minus(paid);
  }
  return payments;
}
