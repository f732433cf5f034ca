import { NativeSelect, SegmentedControl, SimpleGrid, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { client, dataOf } from '../../api';
import { DateInput, DecimalInput, FormDialog, PageLink, useGo, useOrder, useToday } from '../../ui';
import { HandlerSelect } from '../accounts/handlers';
import { DIRECTIONS, REGIMES, type Regime } from './regimes';

const DIRECTION_CHOICES = Object.entries(DIRECTIONS).map(([value, label]) => ({ value, label }));
const REGIME_CHOICES = Object.entries(REGIMES).map(([value, { label, law }]) => ({ value, label: `${label}, ${law}` }));

export function DebtDialog({ onClose }: { onClose: () => void }): ReactNode {
  const order = useOrder();
  const go = useGo();
  const today = useToday();
  const form = useForm({
    initialValues: {
      direction: 'receivable' as keyof typeof DIRECTIONS,
      regime: 'usda-debt' as Regime,
      ...{ debtId: '', handlerId: '', description: '', amount: '', due: '', ratePct: '' },
    },
  });

  async function enter(): Promise<void> {
    // A debt that is not yet due is owed all the same, so it enters the account today.
    const body = { ...form.values, date: form.values.due > today ? today : undefined };
    const { debt } = await dataOf(client.POST('/api/orders/{order}/debts', { params: { path: { order } }, body }));
    go({ to: '/debts/$debtId', params: { debtId: debt.debtId } });
  }

  return (
    <FormDialog title="Enter a debt" submitLabel="Enter" done="The debt is entered." onSubmit={enter} onClose={onClose}>
      <SegmentedControl aria-label="Direction" data={DIRECTION_CHOICES} {...form.getInputProps('direction')} />
      <HandlerSelect none="Choose a handler" required {...form.getInputProps('handlerId')} />
      <SimpleGrid cols={2}>
        <TextInput label="Invoice or debt number" required autoComplete="off" {...form.getInputProps('debtId')} />
        <DecimalInput label="Amount" unit="$" required {...form.getInputProps('amount')} />
      </SimpleGrid>
      <TextInput label="What it is for" required {...form.getInputProps('description')} />
      <NativeSelect label="Regime" data={REGIME_CHOICES} {...form.getInputProps('regime')} />
      <SimpleGrid cols={2}>
        <DateInput label={REGIMES[form.values.regime].start} required {...form.getInputProps('due')} />
        <DecimalInput label="Yearly rate" unit="%" placeholder="As published" {...form.getInputProps('ratePct')} />
      </SimpleGrid>
      <Text c="dimmed" fz="xs">
        Loans, government debtors and other rarer terms are in the <PageLink to="/tables/debts">debts table</PageLink>.
      </Text>
    </FormDialog>
  );
}
