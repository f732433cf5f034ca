import { Checkbox, NativeSelect, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { DateInput, DecimalInput, MonthSelect } from '../../ui';
import { inWords, type TableColumn } from './tables';

const UNITS: Record<string, string> = { dollars: '$', pounds: 'lb', percent: '%' };

interface CellInputProps {
  column: TableColumn;
  value: string;
  onChange: (value: string) => void;
  error?: string | boolean;
  /** In a grid, where the heading is the visible label: the name for screen readers. */
  gridLabel?: string;
}

/** The input for one cell, whatever its column's kind. */
export function CellInput({ column, value, onChange, error, gridLabel }: CellInputProps): ReactNode {
  const { kind, label, help, required, choices, unit, whenEmpty } = column;
  const shared = gridLabel ? { 'aria-label': gridLabel, error } : { label, description: help, required, error };
  const shown = value || (whenEmpty ?? '');
  switch (kind) {
    case 'yes_no':
      return (
        <Checkbox
          {...shared}
          required={false}
          checked={shown === 'yes'}
          onChange={(event) => onChange(event.currentTarget.checked ? 'yes' : 'no')}
        />
      );
    case 'choice': {
      const data = [...(whenEmpty ? [] : ['']), ...choices].map((choice) => ({
        value: choice,
        label: inWords(choice),
      }));
      return (
        <NativeSelect {...shared} data={data} value={shown} onChange={(event) => onChange(event.currentTarget.value)} />
      );
    }
    case 'date':
      return <DateInput {...shared} value={value} onChange={onChange} />;
    case 'month':
      return <MonthSelect {...shared} none={required ? undefined : ''} value={value} onChange={onChange} />;
    case 'decimal':
    case 'integer':
      return (
        <DecimalInput {...shared} unit={gridLabel ? undefined : UNITS[unit ?? '']} value={value} onChange={onChange} />
      );
    default:
      return (
        <TextInput
          {...shared}
          autoComplete="off"
          value={value}
          onChange={(event) => onChange(event.currentTarget.value)}
        />
      );
  }
}
