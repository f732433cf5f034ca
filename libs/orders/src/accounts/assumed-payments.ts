import { dec, money, sum, ZERO, type Decimal, type IsoDate } from '@milkpool/figures';
import type { Fund } from '../month';
import type { Account, Obligation, Payment, Standing } from './account';
import { replayAccount } from './replay';
import { openObligations } from './standing';

export type AssumedPayment = Payment & { fund: Fund; obligationId: number };

/** It is in no ledger yet, and comes after any payment of its day that is. */
const UNRECORDED = Number.MAX_SAFE_INTEGER;

function paymentOf(obligation: Obligation, amount: Decimal, date: IsoDate): AssumedPayment {
  return { id: UNRECORDED, date, amount: money(amount), fund: obligation.fund, obligationId: obligation.id };
}

/** What no money has settled, whether it is still open or was offset. */
function notPaidInCash(standing: Standing, obligation: Obligation): Decimal {
  const open = [...standing.debits, ...standing.credits].filter((item) => item.obligation === obligation);
  const offsets = standing.settlements.filter(
    ({ debit, credit }) =>
      (debit.obligation === obligation && credit.obligation) || (credit.obligation === obligation && debit.obligation),
  );
  const amount = sum([...open.map((item) => item.open), ...offsets.map((offset) => offset.amount)]);
  return dec(obligation.amount).isNeg() ? amount.neg() : amount;
}

/**
 * The payments that settle `billed` on their due dates, less what the payments on record through `lastDay` settle.
 * One of those that came late keeps its date and earns its charge, which is taken as paid on the day it arose.
 */
export function assumedPayments(account: Account, billed: readonly Obligation[], lastDay: IsoDate): AssumedPayment[] {
  const uncharged = replayAccount(account, lastDay, { charged: false });
  const shortfalls = billed.map((obligation) => ({ obligation, amount: notPaidInCash(uncharged, obligation) }));
  const stillOpen = openObligations(uncharged).some(({ obligation }) => billed.includes(obligation));
  const settledNet = !stillOpen && sum(shortfalls.map(({ amount }) => amount)).isZero();
  const onTime = shortfalls
    .filter(({ amount }) => !settledNet && !amount.isZero())
    .map(({ obligation, amount }) => paymentOf(obligation, amount, obligation.due));

  const standing = replayAccount({ ...account, payments: [...account.payments, ...onTime] }, lastDay);
  const charges = openObligations(standing)
    .filter(({ obligation, unpaid }) => billed.includes(obligation) && unpaid.gt(ZERO))
    .map(({ obligation, unpaid }) => {
      const charged = standing.charges.findLast((charge) => charge.obligation === obligation);
      return paymentOf(obligation, unpaid, charged?.date ?? obligation.due);
    });
  return [...onTime, ...charges];
}
