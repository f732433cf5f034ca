import { NativeSelect, Textarea, TextInput, type TextInputProps } from '@mantine/core';
import { addMonths, formatMonth, monthOf, monthRange, type Month } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { useToday } from './session';

type InputProps = Omit<TextInputProps, 'value' | 'defaultValue' | 'onChange'> & {
  value?: string;
  onChange: (value: string) => void;
};

/** An exact figure, kept as text. Commas and a dollar sign that are pasted with it are dropped. */
export function DecimalInput({ value = '', onChange, unit, ...props }: InputProps & { unit?: string }): ReactNode {
  function clean(text: string): string {
    return text
      .replace(/[$\s]|,(?=\d{3}(\D|$))/g, '')
      .replace('−', '-')
      .replace(/^(-?)\.(?=\d)/, '$10.');
  }
  return (
    <TextInput
      inputMode="decimal"
      autoComplete="off"
      rightSection={unit && <span className="cite">{unit}</span>}
      rightSectionWidth={unit ? 16 + unit.length * 7 : undefined}
      styles={{ input: { textAlign: 'right', fontVariantNumeric: 'tabular-nums' } }}
      {...props}
      value={value}
      onChange={(event) => onChange(clean(event.currentTarget.value))}
    />
  );
}

/** Gives `2025-03-09`, or empty text until the date is whole. */
export function DateInput({ value = '', onChange, ...props }: InputProps): ReactNode {
  return (
    <TextInput
      type="date"
      max="2199-12-31"
      {...props}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}

export function ReasonInput({ value, onChange }: Pick<InputProps, 'value' | 'onChange'>): ReactNode {
  return (
    <Textarea
      label="Reason"
      description="It is kept in the change log."
      required
      data-autofocus
      rows={3}
      maxLength={1000}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}

const FIRST_MONTH = '2008-10';

interface MonthSelectProps extends Pick<
  InputProps,
  'value' | 'onChange' | 'label' | 'description' | 'error' | 'required'
> {
  /** Those to offer, oldest first. By default, all from the first priced month to a year ahead. */
  months?: readonly Month[];
  /** Offers no month at all under this name: `All months`. */
  none?: string;
}

export function MonthSelect({ value = '', onChange, months, none, label, ...props }: MonthSelectProps): ReactNode {
  const today = useToday();
  const offered = (months ?? monthRange(FIRST_MONTH, addMonths(monthOf(today), 12))).toReversed();
  const blank = none !== undefined || !offered.includes(value) ? [{ value: '', label: none ?? 'Choose a month' }] : [];
  return (
    <NativeSelect
      label={label}
      aria-label={label ? undefined : 'Month'}
      {...props}
      data={[...blank, ...offered.map((month) => ({ value: month, label: formatMonth(month) }))]}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}
