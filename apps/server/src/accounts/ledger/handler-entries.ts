import { money, present, sortedGroups, type IsoDate } from '@milkpool/figures';
import { replayAccount, type Account, type Obligation, type Payment, type Standing } from '@milkpool/orders';
import { owedBy } from './chart-of-accounts';
import type { LedgerEntry } from './ledger-entry.entity';

export function isBill({ kind }: LedgerEntry): boolean {
  return kind === 'obligation' || kind === 'adjustment';
}

export function obligationOf(entry: LedgerEntry): Obligation {
  return {
    id: entry.id,
    fund: present(entry.fund, "an obligation's fund"),
    month: present(entry.month, "an obligation's month"),
    date: entry.date,
    due: present(entry.due, "an obligation's due date"),
    amount: money(owedBy(entry)),
  };
}

function paymentOf(entry: LedgerEntry): Payment {
  const { id, date, fund, refersTo } = entry;
  return { id, date, fund, amount: money(owedBy(entry).neg()), obligationId: refersTo };
}

/** The payments among these entries that none of them reverses. */
export function standingPayments(entries: readonly LedgerEntry[]): LedgerEntry[] {
  const reversed = new Set(entries.filter(({ kind }) => kind === 'reversal').map(({ refersTo }) => refersTo));
  return entries.filter(({ kind, id }) => kind === 'payment' && !reversed.has(id));
}

/** One handler's entries as the law reads them. Posted late charges are left out, since a replay works them out. */
export function accountOf(entries: readonly LedgerEntry[]): Account {
  return { obligations: entries.filter(isBill).map(obligationOf), payments: standingPayments(entries).map(paymentOf) };
}

/** In the order of the handlers' identifiers. */
export function byHandler(entries: readonly LedgerEntry[]): [handlerId: string, entries: LedgerEntry[]][] {
  return sortedGroups(
    entries.filter((entry) => !owedBy(entry).isZero()),
    ({ handlerId }) => present(handlerId, "an entry's handler"),
  );
}

export function standingsOf(entries: readonly LedgerEntry[], asOf: IsoDate): Map<string, Standing> {
  return new Map(byHandler(entries).map(([handlerId, own]) => [handlerId, replayAccount(accountOf(own), asOf)]));
}
