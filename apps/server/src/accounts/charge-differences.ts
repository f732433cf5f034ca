import { groupBy, indexBy, sumBy, ZERO, type IsoDate } from '@milkpool/figures';
import { LATE_CHARGE_CITE, ORDER_REGIME, replayAccount } from '@milkpool/orders';
import { chargeKey, describeCharge } from './account-lines';
import { fundAccount, handlerAccount, owedBy } from './ledger/chart-of-accounts';
import { accountOf, byHandler } from './ledger/handler-entries';
import type { LedgerEntry } from './ledger/ledger-entry.entity';
import type { NewEntry } from './ledger/ledger.service';

function ownDifferences(handlerId: string, entries: LedgerEntry[], through: IsoDate | null): NewEntry[] {
  const posted = entries.filter(({ kind }) => kind === 'late_charge');
  const lastDay = [...posted.map(({ date }) => date), through ?? ''].sort().at(-1);
  const order = entries[0]?.order;
  if (!lastDay || !order) return [];

  const { charges } = replayAccount(accountOf(entries), lastDay);
  const earned = indexBy(charges, ({ obligation, date }) => chargeKey(obligation.id, date));
  const postedByKey = groupBy(posted, ({ refersTo, date }) => chargeKey(refersTo, date));
  const common = {
    order,
    handlerId,
    kind: 'late_charge',
    debitAccount: handlerAccount(handlerId),
    creditAccount: fundAccount('administrative'),
    fund: 'administrative',
    regime: ORDER_REGIME,
    cite: LATE_CHARGE_CITE,
  } as const;

  const corrections = [...postedByKey].map(([key, same]) => {
    const { date, month, refersTo, description } = same[0];
    const amount = (earned.get(key)?.amount ?? ZERO).minus(sumBy(same, owedBy));
    return { ...common, date, month, refersTo, amount, description: `Corrected. ${description}` };
  });
  const fresh = [...earned]
    .filter(([key, { date }]) => through !== null && date <= through && !postedByKey.has(key))
    .map(([, charge]) => {
      const { date, amount, obligation } = charge;
      const description = describeCharge(charge);
      return { ...common, date, month: obligation.month, refersTo: obligation.id, amount, description };
    });
  return [...corrections.filter(({ amount }) => !amount.isZero()), ...fresh];
}

/**
 * What should have been charged less what has been, over one order's entries: corrections to the charges posted, and
 * those not yet posted through a day, if one is given.
 */
export function chargeDifferences(entries: readonly LedgerEntry[], through: IsoDate | null): NewEntry[] {
  return byHandler(entries).flatMap(([handlerId, own]) => ownDifferences(handlerId, own, through));
}
