import { Alert } from '@mantine/core';
import { dec, formatDate, formatDollars, formatMonth, type IsoDate } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, client, dataOf, type Schema } from '../../api';
import {
  ConfirmButton,
  DataTable,
  Loaded,
  Money,
  Page,
  PageLink,
  Section,
  Stat,
  Stats,
  useCan,
  useOrder,
  useOrderStatus,
  type Column,
} from '../../ui';
import { DayPicker, useDay } from './day';
import { FUND_LABELS } from './fund-labels';
import { handlerColumn } from './handlers';

type Plan = Schema<'PayoutPlan'>;

const COLUMNS: Column<Schema<'PlannedPayout'>>[] = [
  { header: 'Fund', value: (payout) => FUND_LABELS[payout.fund] },
  { header: 'Due', kind: 'money', total: true, value: (payout) => payout.due },
  { header: 'Payment', kind: 'money', total: true, value: (payout) => payout.payment },
  { header: 'Reduction', kind: 'money', total: true, value: (payout) => payout.reduction },
];

function PayButton({ plan: { order, date, payment } }: { plan: Plan }): ReactNode {
  const request = { params: { path: { order } }, body: { date, expected: payment } };
  return (
    <ConfirmButton
      label="Record the payouts"
      title="Record these payouts?"
      done="The payouts are recorded."
      button={{ variant: 'filled', disabled: dec(payment).isZero() }}
      onConfirm={() => dataOf(client.POST('/api/orders/{order}/payouts', request))}
    >
      {formatDollars(payment)} will be recorded as paid to handlers on {formatDate(date)}.
    </ConfirmButton>
  );
}

function Headlines({ plan }: { plan: Plan }): ReactNode {
  return (
    <Stats>
      <Stat label="Due to handlers" note="After offsets and earlier payouts">
        <Money value={plan.due} />
      </Stat>
      {plan.funds.map(({ fund, name, cash }) => (
        <Stat key={fund} label="Cash" note={name}>
          <Money value={cash} />
        </Stat>
      ))}
      <Stat label="Can be paid">
        <Money value={plan.payment} />
      </Stat>
    </Stats>
  );
}

/** Points to the day on which the last closed month is paid out, if that is still ahead. */
function NothingDue({ date }: { date: IsoDate }): ReactNode {
  const { order, lastClosedMonth, openMonth } = useOrderStatus();
  const { data } = api.useQuery(
    'get',
    '/api/orders/{order}/months/{month}',
    { params: { path: { order, month: lastClosedMonth ?? openMonth } } },
    { enabled: lastClosedMonth !== null },
  );
  return (
    <>
      Nothing is due to handlers on this day.{' '}
      {data && data.dueDates.fromFund > date && (
        <PageLink to="/payouts" search={{ date: data.dueDates.fromFund }}>
          {formatMonth(data.month)} is paid out on {formatDate(data.dueDates.fromFund)}
        </PageLink>
      )}
    </>
  );
}

export default function PayoutsPage(): ReactNode {
  const order = useOrder();
  const date = useDay('date');
  const mayPay = useCan('operate');
  const query = api.useQuery('get', '/api/orders/{order}/payouts', { params: { path: { order }, query: { date } } });
  return (
    <Page
      title="Payouts"
      subtitle="What the funds owe handlers, and how much of it their cash can pay."
      actions={
        <>
          <DayPicker name="date" label="Day of payment" />
          {mayPay && query.data && <PayButton plan={query.data} />}
        </>
      }
    >
      <Loaded query={query}>
        {(plan) => (
          <>
            <Headlines plan={plan} />
            {dec(plan.reduction).gt(0) && (
              <Alert color="yellow" title={`The cash is ${formatDollars(plan.reduction)} short`}>
                Payments are reduced uniformly, § .72. Record the payouts again when more money arrives: it goes to the
                same handlers, the oldest month first.
              </Alert>
            )}
            <Section flush>
              <DataTable
                name="Payouts"
                columns={[handlerColumn(date), ...COLUMNS]}
                rows={plan.payouts}
                empty={<NothingDue date={date} />}
              />
            </Section>
          </>
        )}
      </Loaded>
    </Page>
  );
}
