import { Badge, Button } from '@mantine/core';
import { formatDate } from '@milkpool/figures';
import { useState, type ReactNode } from 'react';
import { api, type Schema } from '../../api';
import {
  DataTable,
  Empty,
  LinkButton,
  Loaded,
  Money,
  Page,
  Section,
  Stat,
  Stats,
  Steps,
  useCan,
  useOrder,
  usePathParam,
  type Column,
} from '../../ui';
import { DayPicker, useDay } from '../accounts/day';
import { EVENT_WORDS, EventDialog } from './event-dialog';
import { MissingRates } from './missing-rates';
import { DIRECTIONS, REGIMES } from './regimes';

const EVENT_NAMES = {
  payment: 'Payment',
  waiver: 'Waiver',
  cost: 'Administrative cost',
  agreement: 'New agreement',
  dispute: 'Dispute',
};

function particularsOf({ reference, reason, ratePct, through }: Schema<'DebtEventView'>): string {
  return [reference, reason, ratePct && `at ${ratePct}%`, through && `through ${formatDate(through)}`]
    .filter(Boolean)
    .join(' · ');
}

const EVENTS: Column<Schema<'DebtEventView'>>[] = [
  { header: 'Date', kind: 'date', value: (row) => row.date },
  { header: 'Event', value: (row) => EVENT_NAMES[row.event] },
  { header: 'Particulars', value: particularsOf },
  { header: 'Amount', kind: 'money', value: (row) => row.amount },
];

function DebtView({ debt }: { debt: Schema<'DebtDetail'> }): ReactNode {
  const { standing, steps } = debt;
  const more = useCan('operate') && <LinkButton to="/tables/debt_events">Other events and corrections</LinkButton>;
  return (
    <>
      <Stats>
        <Stat label="Principal" note={`${REGIMES[debt.regime].start}: ${formatDate(debt.due)}`}>
          <Money value={debt.principal} />
        </Stat>
        <Stat label="Charges">
          <Money value={standing?.charges} />
        </Stat>
        <Stat label="Waived">
          <Money value={standing?.waived} />
        </Stat>
        <Stat label="Paid">
          <Money value={standing?.paid} />
        </Stat>
        <Stat label="Balance" note={DIRECTIONS[debt.direction]}>
          <Money value={standing?.balance} />
        </Stat>
      </Stats>
      <MissingRates problems={[debt.problem]} />
      {standing && (
        <Section title="Period by period" flush>
          {steps.length > 0 ? <Steps name="Period by period" steps={steps} /> : <Empty>Nothing has accrued.</Empty>}
        </Section>
      )}
      <Section title="Events" actions={more} flush>
        <DataTable name="Events" columns={EVENTS} rows={debt.events} ordered empty="Nothing is recorded yet." />
      </Section>
    </>
  );
}

export default function DebtPage(): ReactNode {
  const path = { order: useOrder(), debtId: usePathParam('debtId') };
  const query = { asOf: useDay() };
  const debt = api.useQuery('get', '/api/orders/{order}/debts/{debtId}', { params: { path, query } });
  const [event, setEvent] = useState<keyof typeof EVENT_WORDS | null>(null);
  const { data } = debt;
  const actions = (
    <>
      <DayPicker />
      {useCan('operate') && data && (
        <>
          <Button variant="default" onClick={() => setEvent('waiver')}>
            {EVENT_WORDS.waiver.title}
          </Button>
          <Button onClick={() => setEvent('payment')}>{EVENT_WORDS.payment.title}</Button>
        </>
      )}
    </>
  );
  return (
    <Page
      title={`Debt ${path.debtId}`}
      badge={data && <Badge color="gray">{`${REGIMES[data.regime].label}, ${REGIMES[data.regime].law}`}</Badge>}
      subtitle={data && `${data.handlerName} · ${data.description}`}
      crumbs={[{ label: 'Debts', to: '/debts', search: query }]}
      actions={actions}
    >
      <Loaded query={debt}>{(loaded) => <DebtView debt={loaded} />}</Loaded>
      {event && <EventDialog debtId={path.debtId} event={event} onClose={() => setEvent(null)} />}
    </Page>
  );
}
