import { formatMonth, isMonth } from '@milkpool/figures';
import type { Address } from '../../ui';
import { monthAddress, type ClosedMonthKey } from './closed-month';

export function crumbsOf(closed: ClosedMonthKey): (Address & { label: string })[] {
  const month = isMonth(closed.month) ? formatMonth(closed.month) : closed.month;
  return [
    { label: 'Closed months', to: '/months' },
    { label: closed.revision ? `${month}, revision ${closed.revision}` : month, ...monthAddress(closed) },
  ];
}
