import { Button, Checkbox } from '@mantine/core';
import { useForm } from '@mantine/form';
import { dec, formatDollars } from '@milkpool/figures';
import { useState, type ReactNode } from 'react';
import { saveFile, type FileCall, type Schema } from '../../api';
import { DataTable, DateInput, FormDialog, Section, type Column } from '../../ui';

const COLUMNS: Column<Schema<'PlannedTransfer'>>[] = [
  { header: 'Payee', value: ({ name, payeeId }) => `${name} (${payeeId})` },
  { header: 'Account', value: ({ maskedNumber }) => maskedNumber ?? 'None: pay by check' },
  { header: 'Due', kind: 'date', value: ({ due }) => due },
  { header: 'Amount', kind: 'money', value: ({ amount }) => amount, total: true },
  { header: 'Sent', kind: 'money', value: ({ sent }) => sent, total: true },
  { header: 'To send', kind: 'money', value: ({ toSend }) => toSend, total: true },
];

type Make = (body: Schema<'BankFileBody'>) => FileCall;

interface BankFileProps {
  plan: Schema<'BankFilePlan'>;
  /** Absent for those who may only look. */
  make?: Make;
  empty: ReactNode;
}

/** What a NACHA file would hold, and the button that makes it. */
export function BankFile({ plan, make, empty }: BankFileProps): ReactNode {
  const [open, setOpen] = useState(false);
  const hasAccounts = plan.transfers.some(({ maskedNumber }) => maskedNumber !== null);
  return (
    <Section
      flush
      title="Bank file"
      note="A NACHA file of credits. A payment that one file has held is left out of the next."
      actions={make && hasAccounts && <Button onClick={() => setOpen(true)}>Make bank file</Button>}
    >
      <DataTable name="Bank credits" columns={COLUMNS} rows={plan.transfers} empty={empty} />
      {open && make && <FileDialog plan={plan} make={make} onClose={() => setOpen(false)} />}
    </Section>
  );
}

function FileDialog({
  plan,
  make,
  onClose,
}: Pick<BankFileProps, 'plan'> & { make: Make; onClose: () => void }): ReactNode {
  const form = useForm({ initialValues: { effectiveOn: '', again: false } });
  const { effectiveOn, again } = form.values;
  return (
    <FormDialog
      title="Make a bank file"
      submitLabel="Download"
      onSubmit={() => saveFile(make({ effectiveOn: effectiveOn || undefined, again }))}
      onClose={onClose}
    >
      <div>
        {formatDollars(plan.toSend)} has not yet been sent. The file holds full account numbers and is not kept here:
        send it to the bank, and then delete it.
      </div>
      <DateInput
        label="Effective date"
        description="Empty: when each payment is due."
        {...form.getInputProps('effectiveOn')}
      />
      {plan.transfers.some(({ sent }) => dec(sent).gt(0)) && (
        <Checkbox
          label="Include what was sent before, which the bank never paid"
          {...form.getInputProps('again', { type: 'checkbox' })}
        />
      )}
    </FormDialog>
  );
}
