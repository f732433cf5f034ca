import type { Month } from '@milkpool/figures';
import { useOrder, usePathParam, useSearchParam, type Address, type OrderNumber } from '../../ui';

/** The closed month that a page is about. Without a revision, its latest. */
export interface ClosedMonthKey {
  order: OrderNumber;
  month: Month;
  revision: number | undefined;
}

export function useClosedMonth(): ClosedMonthKey {
  const [revision] = useSearchParam('revision');
  return { order: useOrder(), month: usePathParam('month'), revision: revision ? Number(revision) : undefined };
}

export function paramsOf({ order, month, revision }: ClosedMonthKey): {
  path: { order: OrderNumber; month: Month };
  query: { revision: number | undefined };
} {
  return { path: { order, month }, query: { revision } };
}

export function monthAddress({ month, revision }: ClosedMonthKey, tab?: string): Address {
  return { to: '/months/$month', params: { month }, search: { revision, tab } };
}

export function reportAddress({ month, revision }: ClosedMonthKey, reportId: string, tab?: string): Address {
  return { to: '/months/$month/reports/$reportId', params: { month, reportId }, search: { revision, tab } };
}

export function checkAddress({ month, revision }: ClosedMonthKey, reportId: string, producerId: string): Address {
  const to = '/months/$month/reports/$reportId/checks/$producerId';
  return { to, params: { month, reportId, producerId }, search: { revision } };
}
