import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import { DataTable, LinkButton, Loaded, Page, Section, useCan, useSearchParam, type Column } from '../../ui';

type Rate = Schema<'InterestRate'>;

const SERIES: { value: Rate['series']; label: string }[] = [
  { value: 'prompt-payment', label: 'Prompt Payment' },
  { value: 'current-value-of-funds', label: 'Current Value of Funds' },
  { value: 'irs-underpayment', label: 'IRS underpayment' },
  { value: 'irs-overpayment', label: 'IRS overpayment' },
  { value: 'irs-corporate-overpayment', label: 'IRS corporate overpayment' },
  { value: 'treasury-bill', label: '91-day Treasury bill' },
];

const COLUMNS: Column<Rate>[] = [
  { header: 'From', kind: 'date', value: (row) => row.from },
  { header: 'Through', kind: 'date', value: (row) => row.through },
  { header: 'Percent a year', kind: 'figure', value: (row) => row.ratePct },
  { header: 'Source', value: (row) => row.source },
];

export default function RatesPage(): ReactNode {
  const [inAddress, setSeries] = useSearchParam('series');
  const series = SERIES.find(({ value }) => value === inAddress)?.value ?? 'prompt-payment';
  const rates = api.useQuery('get', '/api/interest-rates', { params: { query: { series } } });
  const actions = (
    <>
      <NativeSelect
        label="Series"
        data={SERIES}
        value={series}
        onChange={(event) => setSeries(event.currentTarget.value)}
      />
      {useCan('operate') && <LinkButton to="/tables/interest_rates">Enter a rate</LinkButton>}
    </>
  );
  return (
    <Page
      title="Interest rates"
      subtitle="An imported rate takes the place of a shipped one. No interest is worked out for a day that has neither."
      crumbs={[{ label: 'Debts', to: '/debts' }]}
      actions={actions}
    >
      <Section flush>
        <Loaded query={rates}>
          {(rows) => (
            <DataTable name={`Rates ${series}`} columns={COLUMNS} rows={rows} empty="This series has no rates yet." />
          )}
        </Loaded>
      </Section>
    </Page>
  );
}
