import type { Document } from '@milkpool/documents';
import type { Month } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import type { Context } from '../core';
import type { StoredMonth } from './stored-month';

export interface MonthAsked {
  /** Sees everything. Who may have a document is decided by its `handlerId`. */
  ctx: Context;
  order: OrderNumber;
  month: Month;
  /** Null until the month is closed. */
  stored: StoredMonth | null;
}

/** A document that can be had. Nothing is read or built for it until it is fetched. */
export interface MonthDocument {
  /** The handler or report that tells it from others of its kind. */
  subject?: { id: string; name: string };
  /** The one handler that may have it. Null keeps it to staff and auditors; without it, it is public. */
  handlerId?: string | null;
  /** Its content, in every format. */
  build?: () => Promise<Document>;
  /** Many statements bound into one PDF, which then stands in for that of `build`. There must be at least one. */
  bundle?: () => AsyncIterable<Document>;
}

export interface DocumentKind {
  /** Names it in commands, addresses and file names: `payroll`. */
  kind: string;
  title: string;
  /** Left out of the month's folder, because it repeats what is there. */
  onRequest?: boolean;
  list(asked: MonthAsked): Promise<MonthDocument[]>;
}

/** For the kinds that only a closed month has. */
export function whenClosed(
  list: (stored: StoredMonth) => MonthDocument[] | Promise<MonthDocument[]>,
): DocumentKind['list'] {
  return async ({ stored }) => (stored ? list(stored) : []);
}
