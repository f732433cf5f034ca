import { dec, formatDate, type Exact, type IsoDate } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, client, type Schema } from '../../api';
import { DataTable, Facts, Loaded, Page, PagedTable, PageLink, Section, useOrder, type Column } from '../../ui';
import { DayPicker, useDay } from './day';

const NOTHING_POSTED = 'Nothing is posted by this day.';

function unlessZero(amount: Exact): Exact | null {
  return dec(amount).isZero() ? null : amount;
}

function balanceColumns(asOf: IsoDate): Column<Schema<'TrialBalanceLine'>>[] {
  return [
    {
      header: 'Account',
      value: (line) => line.name,
      render: ({ name, handlerId }) =>
        handlerId === null ? (
          name
        ) : (
          <PageLink to="/accounts/$handlerId" params={{ handlerId }} search={{ asOf }}>
            {name}
          </PageLink>
        ),
    },
    { header: 'Debit', kind: 'money', total: true, value: (line) => unlessZero(line.debit) },
    { header: 'Credit', kind: 'money', total: true, value: (line) => unlessZero(line.credit) },
  ];
}

const JOURNAL: Column<Schema<'JournalEntry'>>[] = [
  { header: 'Entry', value: (entry) => entry.id },
  { header: 'Date', kind: 'date', value: (entry) => entry.date },
  { header: 'Description', value: (entry) => entry.description },
  { header: 'Debit', value: (entry) => entry.debit },
  { header: 'Credit', value: (entry) => entry.credit },
  { header: 'Amount', kind: 'money', value: (entry) => entry.amount },
];

function details({ recordedOn, recordedBy, refersTo }: Schema<'JournalEntry'>): ReactNode {
  return <Facts facts={{ Recorded: `${formatDate(recordedOn)} by ${recordedBy}`, 'Refers to entry': refersTo }} />;
}

export default function LedgerPage(): ReactNode {
  const order = useOrder();
  const asOf = useDay();
  const trialBalance = api.useQuery('get', '/api/orders/{order}/trial-balance', {
    params: { path: { order }, query: { asOf } },
  });
  return (
    <Page
      title="Ledger"
      subtitle="Entries are never changed: a correction is another entry."
      crumbs={[{ label: 'Funds', to: '/funds' }]}
      actions={<DayPicker />}
    >
      <Section title="Trial balance" flush>
        <Loaded query={trialBalance}>
          {({ accounts }) => (
            <DataTable
              name="Trial balance"
              columns={balanceColumns(asOf)}
              rows={accounts}
              empty={NOTHING_POSTED}
              ordered
            />
          )}
        </Loaded>
      </Section>
      <Section title="Journal" note="Newest first." flush>
        <PagedTable
          name="Journal"
          columns={JOURNAL}
          filters={[order, asOf]}
          load={(page) =>
            client.GET('/api/orders/{order}/journal', { params: { path: { order }, query: { ...page, asOf } } })
          }
          rowKey={(entry) => entry.id}
          detail={details}
          empty={NOTHING_POSTED}
        />
      </Section>
    </Page>
  );
}
