import { Group, NativeSelect, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import { DataTable, LinkButton, Loaded, PageLink, Section, useSearchParam, type Column } from '../../ui';
import { DayPicker, useDay } from '../accounts/day';
import { MissingRates } from '../interest/missing-rates';
import { PremiumStatus, statusOf } from './premium-status';

const COLUMNS: Column<Schema<'PremiumSummary'>>[] = [
  {
    header: 'Producer',
    value: (row) => row.producerId,
    render: ({ year, producerId, asOf }) => (
      <PageLink to="/margin/$year/$producerId" params={{ year, producerId }} search={{ asOf }}>
        {producerId}
      </PageLink>
    ),
  },
  { header: 'Name', value: (row) => row.producerName },
  { header: 'Coverage', value: (row) => `${row.coveragePct}% at $${row.level}` },
  { header: 'Paid by', value: (row) => (row.deduct ? 'Milk check' : 'Producer') },
  { header: 'Premium', kind: 'money', value: (row) => row.premium, total: true },
  { header: 'Late charges', kind: 'money', value: (row) => row.lateCharges, total: true },
  { header: 'Paid', kind: 'money', value: (row) => row.paid, total: true },
  { header: 'Waived', kind: 'money', value: (row) => row.waived, total: true },
  { header: 'Balance', kind: 'money', value: (row) => row.balance, total: true },
  { header: 'Status', value: (row) => statusOf(row).label, render: (row) => <PremiumStatus premium={row} /> },
];

export function PremiumList(): ReactNode {
  const [inAddress, setYear] = useSearchParam('year');
  const query = { year: Number(inAddress) || undefined, asOf: useDay() };
  const premiums = api.useQuery('get', '/api/margin/premiums', { params: { query } });
  const years = new Set([...(premiums.data?.years ?? []), premiums.data?.year ?? query.year].filter(Boolean));
  return (
    <Stack>
      <Group justify="space-between" align="flex-end">
        <Group gap="xs">
          <NativeSelect
            label="Coverage year"
            data={[...years].map(String)}
            value={String(premiums.data?.year ?? query.year)}
            onChange={(event) => setYear(event.currentTarget.value)}
          />
          <DayPicker />
        </Group>
        <Group gap="xs">
          <LinkButton to="/tables/enrollments">Enrollments and waivers</LinkButton>
          <LinkButton to="/tables/premium_payments">Payments to FSA</LinkButton>
        </Group>
      </Group>
      <MissingRates problems={premiums.data?.premiums.map(({ problem }) => problem)} />
      <Section flush>
        <Loaded query={premiums}>
          {({ year, premiums: rows }) => (
            <DataTable
              name={`Premiums ${year}`}
              columns={COLUMNS}
              rows={rows}
              empty={`No producer is enrolled for ${year}.`}
            />
          )}
        </Loaded>
      </Section>
    </Stack>
  );
}
