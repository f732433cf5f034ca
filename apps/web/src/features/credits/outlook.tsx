import { formatMonth } from '@milkpool/figures';
import { Fragment, type ReactNode } from 'react';
import { api, type Schema } from '../../api';
import {
  DataTable,
  Loaded,
  Money,
  PageLink,
  Price,
  Section,
  shortMonth,
  Stat,
  Stats,
  Steps,
  type Column,
} from '../../ui';
import { Chart } from '../../ui/charts';
import type { Period } from './period';

type FundMonth = Schema<'CreditFundMonth'>;

const COLUMNS: Column<FundMonth>[] = [
  {
    header: 'Month',
    kind: 'month',
    value: ({ month }) => month,
    render: ({ month }) => (
      <PageLink to="/credits" search={{ month }}>
        {shortMonth(month)}
      </PageLink>
    ),
  },
  { header: 'Class I cwt', kind: 'figure', value: (row) => row.class1Cwt },
  { header: 'Rate', kind: 'figure', value: (row) => row.assessmentRate },
  { header: 'Assessed', kind: 'money', value: (row) => row.assessed, total: true },
  { header: 'Credits due', kind: 'money', value: (row) => row.due, total: true },
  { header: 'Credits paid', kind: 'money', value: (row) => row.paid, total: true },
  { header: 'Paid %', kind: 'figure', value: (row) => row.paidPct },
  { header: 'Balance after', kind: 'money', value: (row) => row.closingBalance },
];

function History({ title, history }: Schema<'FundOutlook'>): ReactNode {
  return (
    <>
      {history.length > 1 && (
        <Section>
          <Chart<FundMonth>
            label={`${title}, by month`}
            rows={history}
            x={({ month }) => shortMonth(month)}
            prefix="$"
            series={[
              { label: 'Assessed', value: (row) => row.assessed, as: 'bar' },
              { label: 'Credits due', value: (row) => row.due, as: 'bar' },
              { label: 'Balance', value: (row) => row.closingBalance, as: 'line' },
            ]}
          />
        </Section>
      )}
      <Section flush title={`${title}, by month`}>
        <DataTable
          name={title}
          columns={COLUMNS}
          rows={history.toReversed()}
          pageSize={12}
          empty="No earlier month is closed. Choose a later month."
        />
      </Section>
    </>
  );
}

export function Outlook({ order, month }: Period): ReactNode {
  const outlooks = api.useQuery('get', '/api/orders/{order}/months/{month}/credits/outlook', {
    params: { path: { order, month } },
  });
  return (
    <Loaded query={outlooks}>
      {(funds) =>
        funds.map((fund) => {
          const { kind, title, balance, suggestion } = fund;
          return (
            <Fragment key={kind}>
              <Stats>
                <Stat label={title} note={`The balance before ${formatMonth(month)}`}>
                  <Money value={balance} />
                </Stat>
                <Stat
                  label="Suggested assessment"
                  note={suggestion.reason ?? 'Per hundredweight. The market administrator decides.'}
                >
                  <Price value={suggestion.rate} />
                </Stat>
              </Stats>
              {suggestion.steps.length > 0 && (
                <Section flush>
                  <Steps name={`Suggested assessment: ${title}`} steps={suggestion.steps} />
                </Section>
              )}
              <History {...fund} />
            </Fragment>
          );
        })
      }
    </Loaded>
  );
}
