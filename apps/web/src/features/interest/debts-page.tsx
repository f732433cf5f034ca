import { Button } from '@mantine/core';
import { formatCount, formatDate, type IsoDate } from '@milkpool/figures';
import { useState, type ReactNode } from 'react';
import { api, client, dataOf, type Schema } from '../../api';
import {
  ConfirmButton,
  DataTable,
  LinkButton,
  Loaded,
  notifyDone,
  Page,
  PageLink,
  Section,
  useCan,
  useOrder,
  type Column,
} from '../../ui';
import { DayPicker, useDay } from '../accounts/day';
import { handlerColumn } from '../accounts/handlers';
import { DebtDialog } from './debt-dialog';
import { MissingRates } from './missing-rates';
import { DIRECTIONS, REGIMES } from './regimes';

const COLUMNS: Column<Schema<'DebtSummary'>>[] = [
  {
    header: 'Debt',
    value: (row) => row.debtId,
    render: ({ debtId, asOf }) => (
      <PageLink to="/debts/$debtId" params={{ debtId }} search={{ asOf }}>
        {debtId}
      </PageLink>
    ),
  },
  handlerColumn(),
  { header: 'For', value: (row) => row.description },
  { header: 'Regime', value: (row) => REGIMES[row.regime].label },
  { header: 'From', kind: 'date', value: (row) => row.due },
  { header: 'Principal', kind: 'money', value: (row) => row.principal, total: true },
  { header: 'Charges', kind: 'money', value: (row) => row.standing?.charges, total: true },
  { header: 'Waived', kind: 'money', value: (row) => row.standing?.waived, total: true },
  { header: 'Paid', kind: 'money', value: (row) => row.standing?.paid, total: true },
  { header: 'Balance', kind: 'money', value: (row) => row.standing?.balance, total: true },
];

function OfficeActions({ through }: { through: IsoDate }): ReactNode {
  const params = { path: { order: useOrder() } };
  const [entering, setEntering] = useState(false);

  async function post(): Promise<void> {
    const { entries, findings } = await dataOf(
      client.POST('/api/orders/{order}/debt-accruals', { params, body: { through } }),
    );
    const passedOver = findings.length > 0 ? ` Passed over ${formatCount(findings.length, 'debt')} with no rate.` : '';
    notifyDone(`Posted ${formatCount(entries, 'entry', 'entries')}.${passedOver}`);
  }

  return (
    <>
      <ConfirmButton label="Post interest" title={`Post interest through ${formatDate(through)}?`} onConfirm={post}>
        Interest is posted by itself at each payment and month’s end. This also posts the days since.
      </ConfirmButton>
      <Button onClick={() => setEntering(true)}>Enter a debt</Button>
      {entering && <DebtDialog onClose={() => setEntering(false)} />}
    </>
  );
}

export default function DebtsPage(): ReactNode {
  const asOf = useDay();
  const debts = api.useQuery('get', '/api/orders/{order}/debts', {
    params: { path: { order: useOrder() }, query: { asOf } },
  });
  const actions = (
    <>
      <DayPicker />
      <LinkButton to="/interest-rates">Rates</LinkButton>
      {useCan('operate') && <OfficeActions through={asOf} />}
    </>
  );
  return (
    <Page title="Debts" subtitle="Outside the order’s funds, and bearing federal interest." actions={actions}>
      <MissingRates problems={debts.data?.map(({ problem }) => problem)} />
      {Object.entries(DIRECTIONS).map(([direction, title]) => (
        <Section key={direction} title={title} flush>
          <Loaded query={debts}>
            {(rows) => (
              <DataTable
                name={title}
                columns={COLUMNS}
                rows={rows.filter((row) => row.direction === direction)}
                empty="None is entered."
              />
            )}
          </Loaded>
        </Section>
      ))}
    </Page>
  );
}
