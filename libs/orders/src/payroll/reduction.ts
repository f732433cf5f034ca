import { amountLine, dec, min, shareOut, sumBy, ZERO, type Exact } from '@milkpool/figures';
import { payrollCite, supplierKey, withLines, type PayItem, type PayPeriod } from './pay-item';

/**
 * Passes on what the fund has not paid the handler, at one rate per hundredweight of producer milk. No payment is
 * taken below zero: the handler bears a share that does not fit.
 */
export function reducePayments({ rules }: PayPeriod, items: readonly PayItem[], reduction: Exact): PayItem[] {
  const sharing = items.filter(({ supplier, net }) => supplier.kind === 'producer' && dec(net).gt(0));
  if (dec(reduction).isZero() || sumBy(sharing, ({ pounds }) => pounds).isZero()) return [...items];
  const weights = sharing.map(({ supplier, pounds }) => [supplierKey(supplier), pounds] as const);
  const shares = shareOut(reduction, weights, 2);
  const heading = {
    key: 'reduction',
    label: 'Held back until the producer-settlement fund pays in full',
    cite: payrollCite(rules, 'reduction'),
  };
  return items.map((item) => {
    const share = shares.get(supplierKey(item.supplier)) ?? ZERO;
    return share.isZero() ? item : withLines(item, [amountLine({ ...heading, amount: min(share, item.net).neg() })]);
  });
}
