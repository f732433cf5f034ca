import type { Decimal, Exact, IsoDate, Month } from '@milkpool/figures';
import type { Fund } from '../month';

/** The regime of the order's own obligations, whose late charge is § 1000.78. */
export const ORDER_REGIME = 'milk-order';

export interface Obligation {
  id: number;
  fund: Fund;
  /** The month of the milk. */
  month: Month;
  /** The day it enters the account, which is never after it is due. */
  date: IsoDate;
  due: IsoDate;
  /** Positive: the handler owes. */
  amount: Exact;
}

export interface Payment {
  id: number;
  date: IsoDate;
  /** Positive: received from the handler. */
  amount: Exact;
  fund: Fund | null;
  /** The obligation that it settles before any other. */
  obligationId: number | null;
}

/** What has passed between one handler and one order. A reversed payment is not in it. */
export interface Account {
  obligations: Obligation[];
  payments: Payment[];
}

export interface LateCharge {
  obligation: Obligation;
  date: IsoDate;
  /** What was unpaid at the end of the day before, earlier charges included. */
  base: Decimal;
  amount: Decimal;
}

/** An obligation or a payment, with how much of it nothing has yet settled. */
export interface Item {
  /** Exactly one of these two is set. */
  obligation: Obligation | null;
  payment: Payment | null;
  /** Never negative. It includes `openCharges`. */
  open: Decimal;
  openCharges: Decimal;
}

/**
 * A debit (a debt, or money paid out) set against a credit (a claim on a fund, or money received).
 * A debt against a claim is an offset, § 1000.70.
 */
export interface Settlement {
  date: IsoDate;
  debit: Item;
  credit: Item;
  amount: Decimal;
  /** The part of `amount` that paid late charges. */
  charges: Decimal;
}

/** An account at the end of a day. */
export interface Standing {
  /** Positive: the handler owes. */
  balance: Decimal;
  charges: LateCharge[];
  /** Those still open, oldest first. */
  debits: Item[];
  credits: Item[];
  settlements: Settlement[];
}
