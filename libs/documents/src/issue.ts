import { formatMonth, type IsoDate, type Month } from '@milkpool/figures';
import type { OrderRules } from '@milkpool/orders';
import type { Document } from './model';

/** Which order and month a document is about, and when it was made out. */
export interface Issue {
  rules: Pick<OrderRules, 'order' | 'name' | 'part'>;
  month: Month;
  date: IsoDate;
  /** Absent before the month is closed. */
  revision?: number;
}

export type Letterhead = Pick<Document, 'issuer' | 'title' | 'period' | 'date' | 'reference'>;

/** `about` ends the reference at the foot of the page: `handler H1`. */
export function letterhead({ rules, month, date, revision }: Issue, title: string, about?: string): Letterhead {
  const reference = [`Order ${rules.order}`, formatMonth(month), revision && `revision ${revision}`, about];
  return {
    issuer: `Federal Milk Order ${rules.order} · ${rules.name} Marketing Area · 7 CFR part ${rules.part}`,
    title,
    period: formatMonth(month),
    date,
    reference: reference.filter(Boolean).join(' · '),
  };
}

export function addresseeOf({ name, address }: { name: string; address: string | null }): string[] {
  return [name, ...(address?.split(/\r?\n/).filter((line) => line.trim()) ?? [])];
}
