import { addMonths, isMonth, monthOf, monthRange, type Month } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { MonthSelect, useGo, useOrderStatus, useSearchParam, useToday } from '../../ui';

const MONTHS_BACK = 36;

/** The month in the address, or else the order's next month to close. */
export function useChosenMonth(): Month {
  const [month] = useSearchParam('month');
  const { openMonth } = useOrderStatus();
  return month && isMonth(month) ? month : openMonth;
}

export function MonthPicker({ page }: { page: string }): ReactNode {
  const month = useChosenMonth();
  const { openMonth } = useOrderStatus();
  const ends = [addMonths(openMonth, -MONTHS_BACK), month, openMonth, monthOf(useToday())].sort();
  const go = useGo();
  return (
    <MonthSelect
      value={month}
      months={monthRange(ends[0] ?? month, ends.at(-1) ?? month)}
      onChange={(chosen) => go({ to: page, search: { month: chosen } })}
    />
  );
}
