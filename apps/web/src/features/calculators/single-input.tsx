import { Checkbox, NativeSelect, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { DateInput, DecimalInput, MonthSelect } from '../../ui';
import type { Entry, Field } from './entries';
import { inWords } from './words';

interface SingleInputProps {
  field: Field;
  entry: Entry;
  error?: string;
  onChange: (entry: Entry) => void;
}

/** The input for a field that holds one value. */
export function SingleInput({ field, entry, error, onChange }: SingleInputProps): ReactNode {
  const { kind, title: label, required, choices = [], fallback } = field;
  const props = { label, required, error, value: typeof entry === 'string' ? entry : '' };
  switch (kind) {
    case 'flag':
      return (
        <Checkbox
          label={label}
          error={error}
          checked={entry === true}
          onChange={(event) => onChange(event.currentTarget.checked)}
        />
      );
    case 'choice': {
      const offered = choices.map((choice) => ({ value: String(choice), label: inWords(String(choice)) }));
      const data = fallback === undefined ? [{ value: '', label: '' }, ...offered] : offered;
      return <NativeSelect {...props} data={data} onChange={(event) => onChange(event.currentTarget.value)} />;
    }
    case 'decimal':
    case 'integer':
      return <DecimalInput {...props} onChange={onChange} />;
    case 'date':
      return <DateInput {...props} onChange={onChange} />;
    case 'month':
      return <MonthSelect {...props} none={required ? undefined : 'None'} onChange={onChange} />;
    default:
      return <TextInput {...props} onChange={(event) => onChange(event.currentTarget.value)} />;
  }
}
