import { Button, NativeSelect, SegmentedControl, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { Exact } from '@milkpool/figures';
import { useState, type ReactNode } from 'react';
import { client, dataOf } from '../../api';
import { DateInput, DecimalInput, FormDialog, notifyDone, useCan, useOrder, useToday } from '../../ui';
import { FUND_LABELS, type Fund } from './fund-labels';
import { HandlerSelect } from './handlers';

const DIRECTIONS = [
  { value: 'in', label: 'Received from the handler' },
  { value: 'out', label: 'Paid to the handler' },
];

const FUND_CHOICES = [
  { value: '', label: 'None named: the oldest obligation first' },
  ...Object.entries(FUND_LABELS).map(([value, label]) => ({ value, label })),
];

/** What the form opens with. */
interface Expected {
  handlerId?: string;
  amount?: Exact;
}

function PaymentDialog({ expected, onClose }: { expected: Expected; onClose: () => void }): ReactNode {
  const { handlerId = '', amount = '' } = expected;
  const order = useOrder();
  const form = useForm({
    initialValues: { direction: 'in', handlerId, date: useToday(), amount, reference: '', fund: '' as Fund | '' },
  });

  async function record(): Promise<void> {
    const { direction, ...payment } = form.values;
    const signed = direction === 'out' ? `-${payment.amount}` : payment.amount;
    const body = { ...payment, amount: signed, fund: payment.fund || undefined };
    const receipt = await dataOf(client.POST('/api/orders/{order}/payments', { params: { path: { order } }, body }));
    const repeated = receipt.findings[0]?.message ?? 'That payment was already recorded, so nothing was posted.';
    notifyDone(receipt.recorded ? 'The payment is recorded.' : repeated);
  }

  return (
    <FormDialog title="Record a payment" submitLabel="Record" onSubmit={record} onClose={onClose}>
      <SegmentedControl aria-label="Direction" data={DIRECTIONS} {...form.getInputProps('direction')} />
      <HandlerSelect none="Choose a handler" required {...form.getInputProps('handlerId')} />
      <SimpleGrid cols={2}>
        <DecimalInput
          label="Amount"
          unit="$"
          required
          pattern="\d+(\.\d\d?)?"
          title="Dollars and cents, with no sign"
          data-autofocus
          {...form.getInputProps('amount')}
        />
        <DateInput label="Date" required {...form.getInputProps('date')} />
      </SimpleGrid>
      <TextInput
        label="Reference"
        description="The check or transfer number. Entering it twice records one payment."
        required
        autoComplete="off"
        {...form.getInputProps('reference')}
      />
      <NativeSelect label="Fund" data={FUND_CHOICES} {...form.getInputProps('fund')} />
    </FormDialog>
  );
}

/** Shows nothing to those who may not record one. */
export function RecordPaymentButton(expected: Expected): ReactNode {
  const [open, setOpen] = useState(false);
  if (!useCan('operate')) return null;
  return (
    <>
      <Button onClick={() => setOpen(true)}>Record a payment</Button>
      {open && <PaymentDialog expected={expected} onClose={() => setOpen(false)} />}
    </>
  );
}
