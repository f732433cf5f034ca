import { SimpleGrid } from '@mantine/core';
import { formatDate, formatFigure } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import {
  DataTable,
  Loaded,
  Money,
  Page,
  Section,
  shortMonth,
  Stat,
  Stats,
  Steps,
  usePathParam,
  type Column,
} from '../../ui';
import { DayPicker, useDay } from '../accounts/day';
import { MissingRates } from '../interest/missing-rates';
import { PremiumStatus } from './premium-status';

type Premium = Schema<'PremiumDetail'>;

const CREDIT_NAMES = { deduction: 'Milk check', payment: 'Paid to FSA', assumed: 'Counted as paid' };

const INSTALMENTS: Column<Premium['instalments'][number]>[] = [
  { header: 'Milk of', kind: 'month', value: (row) => row.month },
  { header: 'Instalment', kind: 'money', value: (row) => row.amount, total: true },
];

const CREDITS: Column<Premium['credits'][number]>[] = [
  { header: 'Month', kind: 'month', value: (row) => row.month },
  { header: 'How', value: (row) => CREDIT_NAMES[row.kind] },
  { header: 'Date', kind: 'date', value: (row) => (row.kind === 'assumed' ? null : row.date) },
  { header: 'Amount', kind: 'money', value: (row) => row.amount, total: true },
];

const PAYMENTS: Column<Premium['payments'][number]>[] = [
  { header: 'Pay period', value: ({ first, last }) => [...new Set([first, last])].map(shortMonth).join(' and ') },
  { header: 'Margin', kind: 'figure', value: (row) => row.margin },
  { header: 'Payment', kind: 'money', value: (row) => row.payment, total: true },
  { header: 'Withheld', kind: 'money', value: (row) => row.withheld, total: true },
];

function PremiumView({ premium }: { premium: Premium }): ReactNode {
  return (
    <>
      <Stats>
        <Stat label="Premium" note={`Due ${formatDate(premium.due)}`}>
          <Money value={premium.premium} />
        </Stat>
        <Stat label="Late charges">
          <Money value={premium.lateCharges} />
        </Stat>
        <Stat label="Paid">
          <Money value={premium.paid} />
        </Stat>
        <Stat label="Waived">
          <Money value={premium.waived} />
        </Stat>
        <Stat label="Balance" note="Owed to CCC">
          <Money value={premium.balance} />
        </Stat>
      </Stats>
      <MissingRates problems={[premium.problem]} />
      <Section title="The premium" flush>
        <Steps name="The premium" steps={premium.steps} />
      </Section>
      {premium.interestSteps.length > 0 && (
        <Section title="Interest on what was late" flush>
          <Steps name="Interest" steps={premium.interestSteps} />
        </Section>
      )}
      <SimpleGrid cols={{ base: 1, md: 2 }}>
        <Section title="Instalments" note="What a check cannot bear moves on to the next month." flush>
          <DataTable
            name="Instalments"
            columns={INSTALMENTS}
            rows={premium.instalments}
            ordered
            empty="Nothing comes off this producer’s milk check."
          />
        </Section>
        <Section title="Paid" note="A past month that was not closed here counts as paid." flush>
          <DataTable name="Paid" columns={CREDITS} rows={premium.credits} ordered empty="Nothing has been paid." />
        </Section>
      </SimpleGrid>
      <Section title="Program payments" note="For information: the Farm Service Agency pays these." flush>
        <DataTable
          name="Program payments"
          columns={PAYMENTS}
          rows={premium.payments}
          detail={(row) => <Steps name="The payment" steps={row.steps} />}
          ordered
          empty="No pay period has a margin yet."
        />
      </Section>
    </>
  );
}

export default function PremiumPage(): ReactNode {
  const path = { year: Number(usePathParam('year')), producerId: usePathParam('producerId') };
  const query = { asOf: useDay() };
  const premium = api.useQuery('get', '/api/margin/premiums/{year}/{producerId}', { params: { path, query } });
  const { data } = premium;
  return (
    <Page
      title={data?.producerName ?? `Producer ${path.producerId}`}
      badge={data && <PremiumStatus premium={data} />}
      subtitle={
        data &&
        `Producer ${data.producerId} · ${data.program} ${data.year} · ` +
          `${data.coveragePct}% of ${formatFigure(data.historyLb)} lb at $${data.level}`
      }
      crumbs={[{ label: 'Margin programs', to: '/margin', search: { year: path.year, ...query } }]}
      actions={<DayPicker />}
    >
      <Loaded query={premium}>{(loaded) => <PremiumView premium={loaded} />}</Loaded>
    </Page>
  );
}
