import { TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { dec, formatCount, formatDollars } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { client, dataOf, type Schema } from '../../api';
import { DecimalInput, FormDialog } from '../../ui';

interface RunDialogProps {
  payroll: Schema<'Payroll'>;
  onRun: () => void;
  onClose: () => void;
}

export function RunDialog({ payroll, onRun, onClose }: RunDialogProps): ReactNode {
  const { order, month, handlerId, payment, items, toPay, runs, shortfall } = payroll;
  const form = useForm({ initialValues: { reduction: '', reason: '' } });

  async function run(): Promise<void> {
    const { reduction, reason } = form.values;
    // The preview is before any reduction, so its total holds only without one.
    const body = { reason: reason.trim() || undefined, ...(reduction ? { reduction } : { expected: toPay }) };
    const params = { path: { order, month, handlerId, payment } };
    await dataOf(client.POST('/api/orders/{order}/months/{month}/payrolls/{handlerId}/{payment}', { params, body }));
    onRun();
  }

  return (
    <FormDialog title="Run this payroll?" submitLabel="Run" done="The payroll is run." onSubmit={run} onClose={onClose}>
      <div>
        {formatCount(items.length, 'payment')} for {formatDollars(toPay)} will be kept as they are shown. Statements and
        the bank file are made from them.
      </div>
      {dec(shortfall).gt(0) && (
        <DecimalInput
          label="Hold back"
          description={`Optional: up to the ${formatDollars(shortfall)} that the fund has not paid.`}
          unit="$"
          {...form.getInputProps('reduction')}
        />
      )}
      {runs > 0 && <TextInput label={`Reason for replacing run ${runs}`} required {...form.getInputProps('reason')} />}
    </FormDialog>
  );
}
