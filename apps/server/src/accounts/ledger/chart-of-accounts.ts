import { dec, ZERO, type Decimal } from '@milkpool/figures';
import { FUND_NAMES, FUNDS, type Fund } from '@milkpool/orders';
import type { LedgerEntry } from './ledger-entry.entity';

// Each order has its own set of these accounts.

export const BANK = 'bank';
export const UNCLAIMED = 'unclaimed';
export const OTHER_DEBTS = 'other_debts';
export const INTEREST = 'interest';

const HANDLER_PREFIX = 'handler:';

export function fundAccount(fund: Fund): string {
  return `fund:${fund}`;
}

export function handlerAccount(handlerId: string): string {
  return HANDLER_PREFIX + handlerId;
}

export function handlerOf(account: string): string | null {
  return account.startsWith(HANDLER_PREFIX) ? account.slice(HANDLER_PREFIX.length) : null;
}

/** The accounts that are no handler's, in the order of a trial balance. */
export const GENERAL_ACCOUNTS: ReadonlyMap<string, string> = new Map([
  [BANK, 'Cash at the bank'],
  ...FUNDS.map((fund) => [fundAccount(fund), FUND_NAMES[fund]] as const),
  [UNCLAIMED, 'Unclaimed producer money'],
  [OTHER_DEBTS, 'Other receivables and payables'],
  [INTEREST, 'Interest on other debts'],
]);

/** What an entry debits to an account; a credit is negative. */
export function debitTo(account: string, entry: LedgerEntry): Decimal {
  if (entry.debitAccount === account) return dec(entry.amount);
  return entry.creditAccount === account ? dec(entry.amount).neg() : ZERO;
}

/** What an entry adds to the amount that its handler owes. */
export function owedBy(entry: LedgerEntry): Decimal {
  return entry.handlerId === null ? ZERO : debitTo(handlerAccount(entry.handlerId), entry);
}
