import { SimpleGrid, Text, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useDebouncedValue } from '@mantine/hooks';
import { formatCount, formatFigure } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, client, dataOf, type Schema } from '../../api';
import { DateInput, DecimalInput, FormDialog, Loaded } from '../../ui';
import type { Period } from '../credits/period';

const BLANK = { handlerId: '', reportId: '', producers: '', plantId: '', from: '', through: '', pounds: '' };

export type Suggestion = Partial<typeof BLANK>;

function choiceOf({ handlerId, producers, ...narrowing }: typeof BLANK): Schema<'MilkChoiceBody'> {
  const producerIds = producers.split(',').flatMap((id) => id.trim() || []);
  const given = Object.entries(narrowing).flatMap(([name, text]) =>
    text.trim() ? [[name, text.trim()] as const] : [],
  );
  return { handlerId: handlerId.trim(), ...Object.fromEntries(given), ...(producerIds.length > 0 && { producerIds }) };
}

function Preview({ period, choice }: { period: Period; choice: Schema<'MilkChoiceBody'> }): ReactNode {
  const chosen = api.useQuery('post', '/api/orders/{order}/months/{month}/depooling/preview', {
    params: { path: period },
    body: choice,
  });
  return (
    <Loaded query={chosen}>
      {({ pounds, pickups, producers }) => (
        <Text fw={500} role="status">
          {formatFigure(pounds)} lb will leave the pool: {formatCount(pickups, 'pickup')} from{' '}
          {formatCount(producers.length, 'producer')}.
        </Text>
      )}
    </Loaded>
  );
}

interface DepoolDialogProps {
  period: Period;
  suggestion: Suggestion;
  onClose: () => void;
}

export function DepoolDialog({ period, suggestion, onClose }: DepoolDialogProps): ReactNode {
  const form = useForm({ initialValues: { ...BLANK, ...suggestion } });
  const [typed] = useDebouncedValue(form.values, 400);
  const record = useForm({ initialValues: { reason: '' } });

  function submit(): Promise<unknown> {
    const body = { ...choiceOf(form.values), reason: record.values.reason };
    return dataOf(client.POST('/api/orders/{order}/months/{month}/depooling', { params: { path: period }, body }));
  }

  return (
    <FormDialog
      title="Mark milk as not pooled"
      submitLabel="Mark as not pooled"
      done="The corrections are filed. Close or revise the month to apply them."
      size="lg"
      onSubmit={submit}
      onClose={onClose}
    >
      <Text>The pickups and the report lines that must agree with them are filed again, as new submissions.</Text>
      <SimpleGrid cols={3}>
        <TextInput label="Handler" required data-autofocus {...form.getInputProps('handlerId')} />
        <TextInput label="Report" placeholder="Any" {...form.getInputProps('reportId')} />
        <TextInput label="Arrived at" placeholder="Any nonpool plant" {...form.getInputProps('plantId')} />
        <DateInput label="From" {...form.getInputProps('from')} />
        <DateInput label="Through" {...form.getInputProps('through')} />
        <DecimalInput label="Only the latest" placeholder="All" unit="lb" {...form.getInputProps('pounds')} />
      </SimpleGrid>
      <TextInput label="Producers" placeholder="All, or identifiers with commas" {...form.getInputProps('producers')} />
      {typed.handlerId.trim() && <Preview period={period} choice={choiceOf(typed)} />}
      <Textarea label="Reason" required maxLength={1000} {...record.getInputProps('reason')} />
    </FormDialog>
  );
}
