import { Alert, Stack } from '@mantine/core';
import { dec, formatDate, formatMonth, money } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import {
  Cite,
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
  useToday,
  type Column,
} from '../../ui';
import { DayPicker, useDay } from './day';
import { RecordPaymentButton } from './payment-dialog';

type Account = Schema<'HandlerAccount'>;

const UNPAID: Column<Schema<'UnpaidObligation'>>[] = [
  { header: 'Due', kind: 'date', value: (row) => row.due },
  { header: 'Obligation', value: (row) => row.description },
  { header: 'Billed', kind: 'money', value: (row) => row.billed },
  { header: 'Unpaid charges', kind: 'money', value: (row) => row.lateCharges, total: true },
  { header: 'Unpaid in all', kind: 'money', value: (row) => row.unpaid, total: true },
];

function describe({ description, days, ratePct }: Schema<'RunningLine'>): string {
  return days === null || ratePct === null ? description : `${description} (${days} days at ${ratePct}%)`;
}

/** A bill leads to the month that made it. */
function Description({ line }: { line: Schema<'RunningLine'> }): ReactNode {
  const isBill = line.kind === 'obligation' || line.kind === 'adjustment';
  return (
    <>
      {isBill ? (
        <PageLink to="/months/$month" params={{ month: line.month }}>
          {line.description}
        </PageLink>
      ) : (
        describe(line)
      )}{' '}
      <Cite>{line.cite}</Cite>
    </>
  );
}

const LINES: Column<Schema<'RunningLine'>>[] = [
  { header: 'Date', kind: 'date', value: (line) => line.date },
  {
    header: 'Description',
    value: describe,
    render: (line) => <Description line={line} />,
  },
  { header: 'Due', kind: 'date', value: (line) => line.due },
  { header: 'Amount', kind: 'money', value: (line) => line.amount },
  { header: 'Balance', kind: 'money', value: (line) => line.balance },
];

function Headlines({ account }: { account: Account }): ReactNode {
  const balance = dec(account.balance);
  const unapplied = dec(account.unapplied);
  return (
    <Stats>
      <Stat label="Balance" note={balance.isZero() ? 'Settled' : `Owed ${balance.isNeg() ? 'to' : 'by'} the handler`}>
        <Money value={account.balance} />
      </Stat>
      <Stat label="Overdue" note="Grows by 1% a month, § 1000.78">
        <Money value={account.overdue} />
      </Stat>
      <Stat label="Late charges to date" note="Paid or not">
        <Money value={account.lateCharges} />
      </Stat>
      {!unapplied.isZero() && (
        <Stat label={`Overpaid ${unapplied.isNeg() ? 'by' : 'to'} the handler`} note="Set against what comes next">
          <Money value={money(unapplied.abs())} />
        </Stat>
      )}
      {!dec(account.otherDebts).isZero() && (
        <Stat label="Other debts" note="Under other regimes, with interest">
          <Money value={account.otherDebts} />
        </Stat>
      )}
    </Stats>
  );
}

function Reductions({ reductions }: Pick<Account, 'reductions'>): ReactNode {
  if (reductions.length === 0) return null;
  return (
    <Alert color="yellow" title="The fund has not paid in full">
      <Stack gap={4}>
        {reductions.map(({ month, due, amount }, index) => (
          <div key={index}>
            {formatMonth(month)}, due {formatDate(due)}: <Money value={amount} /> is still to come.
          </div>
        ))}
        <div>
          The handler may reduce that month’s payments to producers pro rata by no more than this, and must complete
          them on the next payment date after it is paid. <Cite>§ .73</Cite>
        </div>
      </Stack>
    </Alert>
  );
}

export function AccountView({ handlerId }: { handlerId: string }): ReactNode {
  const order = useOrder();
  const asOf = useDay();
  const knownOn = useDay('knownOn');
  const today = useToday();
  const query = api.useQuery('get', '/api/orders/{order}/accounts/{handlerId}', {
    params: { path: { order, handlerId }, query: { asOf, knownOn: knownOn < today ? knownOn : undefined } },
  });
  return (
    <Page
      title={query.data?.handlerName ?? 'Account'}
      subtitle={`Handler ${handlerId}’s account with every fund of order ${order}. Positive amounts are owed by the handler.`}
      crumbs={useCan('review') ? [{ label: 'Accounts', to: '/accounts' }] : undefined}
      actions={
        <>
          <DayPicker />
          <DayPicker name="knownOn" label="As recorded by" />
          <RecordPaymentButton handlerId={handlerId} />
        </>
      }
    >
      <Loaded query={query}>
        {(account) => (
          <>
            <Headlines account={account} />
            <Reductions reductions={account.reductions} />
            <Section title="Open obligations" note="In the order in which payments settle them." flush>
              <DataTable
                name="Open obligations"
                columns={UNPAID}
                rows={account.unpaid}
                empty="Nothing is unpaid."
                ordered
              />
            </Section>
            <Section title="Activity" note="Newest first." flush>
              <DataTable
                name="Account activity"
                columns={LINES}
                rows={account.lines.toReversed()}
                empty="Nothing is on the account by this day."
                ordered
              />
            </Section>
          </>
        )}
      </Loaded>
    </Page>
  );
}
