import { Directory, settleMonth } from '@milkpool/orders';
import { month } from '../../orders/test/month';
import type { Document, SettledMonth } from '../src';
import { bytesOf, csvRecords } from './read-back';

/** A made-up month on round prices, settled, and as documents see it. */
export function settled(description, revision = 1) {
  const input = month(description);
  const result = settleMonth(input);
  const { rules, dueDates, prices, filed } = input;
  const directory = new Directory(filed, rules.order);
  const closed: SettledMonth = {
    rules,
    month: input.month,
    date: '2025-04-13',
    revision,
    dueDates,
    prices,
    directory,
    pool: result.pool,
  };
  return { ...result, closed };
}

/** The same at a price of one's choosing, as if it had been announced. */
export function settledAt(price, description, revision = 1) {
  return settled({ ...description, announced: { ...settled(description).pool, ...price } }, revision);
}

/** A document's rows, or those of the tables whose titles match. */
export async function rowsOf(document: Document, title = /^/) {
  return csvRecords(await bytesOf(document, 'csv')).filter(({ table }) => title.test(table));
}
