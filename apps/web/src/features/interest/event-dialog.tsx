import { SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { client, dataOf } from '../../api';
import { DateInput, DecimalInput, FormDialog, notifyDone, useOrder, useToday } from '../../ui';

export const EVENT_WORDS = {
  payment: { title: 'Record a payment', submit: 'Record', done: 'The payment is recorded.' },
  waiver: { title: 'Waive charges', submit: 'Waive', done: 'The charges are waived.' },
};

interface EventDialogProps {
  debtId: string;
  event: keyof typeof EVENT_WORDS;
  onClose: () => void;
}

export function EventDialog({ debtId, event, onClose }: EventDialogProps): ReactNode {
  const params = { path: { order: useOrder(), debtId } };
  const form = useForm({ initialValues: { date: useToday(), amount: '', reference: '', reason: '' } });
  const { title, submit, done } = EVENT_WORDS[event];
  const isPayment = event === 'payment';

  async function record(): Promise<void> {
    const body = { ...form.values, event };
    const { notices } = await dataOf(client.POST('/api/orders/{order}/debts/{debtId}/events', { params, body }));
    notifyDone([done, ...notices.map(({ message }) => message)].join(' '));
  }

  return (
    <FormDialog title={title} submitLabel={submit} onSubmit={record} onClose={onClose}>
      <SimpleGrid cols={2}>
        <DecimalInput
          label="Amount"
          unit="$"
          required={isPayment}
          placeholder={isPayment ? undefined : 'All charges so far'}
          data-autofocus
          {...form.getInputProps('amount')}
        />
        <DateInput label="Date" required {...form.getInputProps('date')} />
      </SimpleGrid>
      {isPayment ? (
        <TextInput label="Reference" description="The check or transfer number." {...form.getInputProps('reference')} />
      ) : (
        <Textarea
          label="Reason"
          description="It is kept in the change log, and shown on the handler’s account."
          required
          rows={3}
          maxLength={1000}
          {...form.getInputProps('reason')}
        />
      )}
    </FormDialog>
  );
}
