import { dec, formatCount, formatDate, type Exact, type IsoDate } from '@milkpool/figures';
import { amount, day, note, row, table, total, type Block } from '../model';

export interface AccountEntry {
  date: IsoDate;
  description: string;
  cite: string | null;
  due: IsoDate | null;
  amount: Exact;
  /** Of interest on a federal debt. Negative days take interest back. */
  days: number | null;
  ratePct: Exact | null;
}

/** A handler's account from one statement to the next. Positive amounts are owed by the handler. */
export interface AccountPeriod {
  date: IsoDate;
  previousDate: IsoDate | null;
  previousBalance: Exact;
  entries: AccountEntry[];
  balance: Exact;
}

export function balanceLabel(balance: Exact): string {
  return dec(balance).lt(0) ? 'Balance due to you' : 'Balance due from you';
}

function itemOf({ description, days, ratePct }: AccountEntry): string {
  if (!days || ratePct === null) return description;
  return `${description}: ${formatCount(Math.abs(days), 'day')} at ${ratePct}% a year${days < 0 ? ', reversed' : ''}`;
}

export function accountPart({ date, previousDate, previousBalance, entries, balance }: AccountPeriod): Block[] {
  const columns = [
    { title: 'Date' },
    { title: 'Item', wide: true },
    { title: 'Paragraph', quiet: true },
    { title: 'Due' },
    { title: 'Amount', width: 14 },
  ];
  const rows = [
    row(previousDate && day(previousDate), 'Previous balance', null, null, amount(previousBalance)),
    ...entries.map((entry) =>
      row(day(entry.date), itemOf(entry), entry.cite, entry.due && day(entry.due), amount(entry.amount)),
    ),
    total(day(date), balanceLabel(balance), null, null, amount(balance)),
  ];
  return [
    table({ title: `Your account on ${formatDate(date)}`, columns, rows }),
    note(
      'An amount with a minus sign is in your favor. An obligation under the order that is unpaid when due grows by 1 percent the ' +
        'next day, and again each month (§ 1000.78).',
    ),
  ];
}
