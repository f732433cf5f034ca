import { Badge } from '@mantine/core';
import { dec } from '@milkpool/figures';
import type { ReactNode } from 'react';
import type { Schema } from '../../api';

type Premium = Pick<Schema<'PremiumSummary'>, 'program' | 'lapsed' | 'overdue' | 'waived' | 'balance'>;

export function statusOf({ program, lapsed, overdue, waived, balance }: Premium): { label: string; color: string } {
  if (dec(waived).gt(0)) return { label: 'Waived', color: 'gray' };
  if (lapsed) return { label: program === 'MPP' ? 'Buy-up lost' : 'Coverage lapsed', color: 'red' };
  if (dec(overdue).gt(0)) return { label: 'Overdue', color: 'red' };
  return dec(balance).gt(0) ? { label: 'Not yet due', color: 'blue' } : { label: 'Paid', color: 'green' };
}

export function PremiumStatus({ premium }: { premium: Premium }): ReactNode {
  const { label, color } = statusOf(premium);
  return <Badge color={color}>{label}</Badge>;
}
