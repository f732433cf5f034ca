import { addDays, dec, money, Refusal, type DecimalLike, type Exact, type IsoDate } from '@milkpool/figures';
import type { Fund, OrderNumber } from '@milkpool/orders';
import { BANK, handlerAccount, owedBy } from './ledger/chart-of-accounts';
import type { LedgerEntry } from './ledger/ledger-entry.entity';
import type { NewEntry } from './ledger/ledger.service';

export interface PaymentFacts {
  order: OrderNumber;
  handlerId: string;
  date: IsoDate;
  /** Positive: received from the handler. */
  amount: DecimalLike;
  fund: Fund | null;
  reference: string | null;
}

export function paymentEntry(payment: PaymentFacts): NewEntry {
  const { order, handlerId, date, amount, fund, reference } = payment;
  const direction = dec(amount).isNeg() ? 'Paid to the handler' : 'Payment received';
  return {
    order,
    handlerId,
    date,
    amount,
    fund,
    reference,
    kind: 'payment',
    debitAccount: BANK,
    creditAccount: handlerAccount(handlerId),
    description: reference === null ? direction : `${direction}, ${reference}`,
  };
}

/** It takes the payment's own date, so that the account reads as if the payment had never been made. */
export function reversalEntry(payment: LedgerEntry, reason: string): NewEntry {
  const { order, handlerId, date, amount, fund, reference } = payment;
  return {
    order,
    handlerId,
    date,
    amount,
    fund,
    reference,
    kind: 'reversal',
    debitAccount: payment.creditAccount,
    creditAccount: payment.debitAccount,
    refersTo: payment.id,
    description: `Reversal of payment ${reference ?? payment.id}: ${reason}`,
  };
}

/** Positive: received from the handler. */
export function amountReceived(payment: LedgerEntry): Exact {
  return money(owedBy(payment).neg());
}

/** A bank transfer is ordered a few days before it takes effect; anything later is a slip of the pen. */
const MOST_DAYS_AHEAD = 7;

export function assertNotFarAhead(date: IsoDate, today: IsoDate): void {
  if (date > addDays(today, MOST_DAYS_AHEAD)) {
    throw new Refusal(`${date} is more than ${MOST_DAYS_AHEAD} days after today, ${today}. Check the date.`);
  }
}
