import { isDate, type IsoDate } from '@milkpool/figures';
import { useState, type ReactNode } from 'react';
import { DateInput, useSearchParam, useToday } from '../../ui';

/** A year that is still being typed reads as one in antiquity. */
function isWhole(text: string): boolean {
  return isDate(text) && text >= '1900';
}

/** The day that a page reports on, kept in the address; today without one. */
export function useDay(name = 'asOf'): IsoDate {
  const [inAddress = ''] = useSearchParam(name);
  const today = useToday();
  return isWhole(inAddress) ? inAddress : today;
}

export function DayPicker({ name = 'asOf', label = 'As of' }: { name?: string; label?: string }): ReactNode {
  const day = useDay(name);
  const [, setDay] = useSearchParam(name);
  const [typed, setTyped] = useState<string | null>(null);
  function change(text: string): void {
    setTyped(text);
    if (isWhole(text)) setDay(text);
  }
  return <DateInput label={label} value={typed ?? day} onChange={change} onBlur={() => setTyped(null)} />;
}
