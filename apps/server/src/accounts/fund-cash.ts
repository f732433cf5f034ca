import { fundPositions, type Fund, type FundPosition, type Standing } from '@milkpool/orders';
import { BANK, debitTo } from './ledger/chart-of-accounts';
import type { LedgerEntry } from './ledger/ledger-entry.entity';

/** Where each fund stands, given the entries through a day and the accounts that they make. */
export function positionsOf(
  entries: readonly LedgerEntry[],
  standings: Iterable<Standing>,
): Record<Fund, FundPosition> {
  const positions = fundPositions(standings);
  for (const entry of entries) {
    if (entry.kind !== 'opening' || entry.fund === null) continue;
    positions[entry.fund].cash = positions[entry.fund].cash.plus(debitTo(BANK, entry));
  }
  return positions;
}
