import { SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { formatDollars } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { client, dataOf, type Schema } from '../../api';
import { DateInput, DecimalInput, FormDialog, MonthSelect, useOrder, useToday } from '../../ui';
import { HandlerSelect } from './handlers';

export function HoldDialog({ onClose }: { onClose: () => void }): ReactNode {
  const order = useOrder();
  const form = useForm({
    initialValues: { handlerId: '', producerId: '', month: '', date: useToday(), amount: '', reference: '' },
  });
  const request = { params: { path: { order } }, body: form.values };
  return (
    <FormDialog
      title="Hold a producer’s money"
      submitLabel="Hold"
      done="The money is held."
      onSubmit={() => dataOf(client.POST('/api/orders/{order}/unclaimed', request))}
      onClose={onClose}
    >
      <HandlerSelect none="Choose a handler" required data-autofocus {...form.getInputProps('handlerId')} />
      <SimpleGrid cols={2}>
        <TextInput label="Producer id" required {...form.getInputProps('producerId')} />
        <MonthSelect label="Month of the milk" required {...form.getInputProps('month')} />
        <DecimalInput label="Amount" unit="$" required {...form.getInputProps('amount')} />
        <DateInput label="Received on" required {...form.getInputProps('date')} />
      </SimpleGrid>
      <TextInput label="Reference" required autoComplete="off" {...form.getInputProps('reference')} />
    </FormDialog>
  );
}

export function ReleaseDialog({ held, onClose }: { held: Schema<'HeldMoney'>; onClose: () => void }): ReactNode {
  const form = useForm({ initialValues: { date: useToday(), claimant: '', reason: '' } });
  const request = { params: { path: { id: held.id } }, body: form.values };
  return (
    <FormDialog
      title={`Release ${formatDollars(held.amount)} held for producer ${held.producerId}`}
      submitLabel="Release"
      done="The money is released."
      onSubmit={() => dataOf(client.POST('/api/unclaimed/{id}/release', request))}
      onClose={onClose}
    >
      <TextInput
        label="Lawful claimant"
        description={`Leave it empty to repay handler ${held.handlerId}, if it has paid the producer itself.`}
        data-autofocus
        {...form.getInputProps('claimant')}
      />
      <DateInput label="Paid on" required {...form.getInputProps('date')} />
      <Textarea label="Reason" required rows={3} maxLength={1000} {...form.getInputProps('reason')} />
    </FormDialog>
  );
}
