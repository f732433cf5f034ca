import { isMonth, monthOf, type Month } from '@milkpool/figures';
import { useSearchParam, useToday } from '../../ui';

/** The month in the address; failing that, the one given, or the present one. */
export function useMonth(otherwise?: Month): [Month, (month: Month) => void] {
  const [inAddress, setMonth] = useSearchParam('month');
  const today = useToday();
  return [inAddress !== undefined && isMonth(inAddress) ? inAddress : (otherwise ?? monthOf(today)), setMonth];
}
