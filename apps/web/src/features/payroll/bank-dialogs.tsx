import { Checkbox, FileInput, NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import { asFormData, client, dataOf, type Schema } from '../../api';
import { FormDialog, type OrderNumber } from '../../ui';

export interface PayerParams {
  path: { order: OrderNumber };
  query: { handlerId?: string };
}

interface DialogProps {
  params: PayerParams;
  onClose: () => void;
}

type Account = Schema<'MaskedAccount'>;

const PAYEES = [
  { value: 'producer', label: 'A producer' },
  { value: 'handler', label: 'A cooperative' },
];

const ACCOUNT_TYPES = [
  { value: 'checking', label: 'Checking' },
  { value: 'savings', label: 'Savings' },
];

export function payeeFields(payee: Account['payee'], id: string): Schema<'BankPayeeBody'> {
  return payee === 'producer' ? { producerId: id } : { payeeHandlerId: id };
}

export function OriginDialog({
  params,
  origin,
  onClose,
}: DialogProps & Pick<Schema<'BankDetails'>, 'origin'>): ReactNode {
  const form = useForm({
    initialValues: {
      ...{ name: '', companyId: '', bankName: '', routingNumber: '', ...origin },
      immediateOrigin: origin?.immediateOrigin ?? '',
    },
  });
  const body = { ...form.values, immediateOrigin: form.values.immediateOrigin || undefined };
  return (
    <FormDialog
      title="The paying bank"
      submitLabel="Save"
      done="The bank is stored."
      onSubmit={() => dataOf(client.PUT('/api/orders/{order}/bank/origin', { params, body }))}
      onClose={onClose}
    >
      <TextInput label="Payer’s name" required data-autofocus {...form.getInputProps('name')} />
      <TextInput
        label="Company identifier"
        description="As the bank assigned it."
        required
        {...form.getInputProps('companyId')}
      />
      <SimpleGrid cols={2}>
        <TextInput label="Bank" required {...form.getInputProps('bankName')} />
        <TextInput label="Routing number" required inputMode="numeric" {...form.getInputProps('routingNumber')} />
      </SimpleGrid>
      <TextInput
        label="Immediate origin"
        description="Only if the bank asks for one other than the company identifier."
        {...form.getInputProps('immediateOrigin')}
      />
    </FormDialog>
  );
}

export function AccountDialog({ params, onClose }: DialogProps): ReactNode {
  const isOffice = params.query.handlerId === undefined;
  const usualPayee: Account['payee'] = isOffice ? 'handler' : 'producer';
  const form = useForm({
    initialValues: {
      payee: usualPayee,
      id: '',
      routingNumber: '',
      accountNumber: '',
      accountType: 'checking' as Account['accountType'],
      personal: false,
    },
  });
  const { payee, id, ...account } = form.values;
  const body = { ...payeeFields(payee, id.trim()), ...account };
  return (
    <FormDialog
      title="Enter an account"
      submitLabel="Save"
      done="The account is stored."
      onSubmit={() => dataOf(client.POST('/api/orders/{order}/bank/accounts', { params, body }))}
      onClose={onClose}
    >
      {!isOffice && <NativeSelect label="Payee" data={PAYEES} {...form.getInputProps('payee')} />}
      <TextInput
        label={payee === 'producer' ? 'Producer ID' : 'Handler ID'}
        required
        data-autofocus
        {...form.getInputProps('id')}
      />
      <SimpleGrid cols={2}>
        <TextInput label="Routing number" required inputMode="numeric" {...form.getInputProps('routingNumber')} />
        <TextInput label="Account number" required autoComplete="off" {...form.getInputProps('accountNumber')} />
      </SimpleGrid>
      <NativeSelect label="Type" data={ACCOUNT_TYPES} {...form.getInputProps('accountType')} />
      <Checkbox
        label="A person’s account, not a business’s"
        {...form.getInputProps('personal', { type: 'checkbox' })}
      />
    </FormDialog>
  );
}

export function ImportDialog({ params, onClose }: DialogProps): ReactNode {
  const [file, setFile] = useState<File | null>(null);

  async function send(): Promise<void> {
    if (!file) throw new Error('Choose a file first.');
    const options = { params, body: { file }, bodySerializer: asFormData };
    await dataOf(client.POST('/api/orders/{order}/bank/accounts/import', options));
  }

  return (
    <FormDialog
      title="Import accounts"
      submitLabel="Import"
      done="The accounts are stored."
      onSubmit={send}
      onClose={onClose}
    >
      <FileInput
        label="A CSV file or workbook"
        description="Columns: producer_id or handler_id, routing_number, account_number, and optionally account_type and personal. The file is not kept."
        placeholder="Choose a file"
        value={file}
        onChange={setFile}
      />
    </FormDialog>
  );
}
