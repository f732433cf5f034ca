import { addMonths, formatMonth, sortBy, type IsoDate, type Month } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import {
  Empty,
  ErrorNotice,
  Findings,
  Grid,
  LinkButton,
  Loaded,
  Money,
  Owed,
  Page,
  PageLink,
  Price,
  Section,
  Stat,
  Stats,
  useOrderStatus,
  useToday,
  type Column,
} from '../../ui';
import { MonthPicker, useChosenMonth } from './chosen-month';
import { Countdown } from './deadlines';
import { ExpectedReports } from './expected-reports';
import { ReportTotalsTable } from './report-totals';
import { blended } from './terms';

interface Duty {
  date: IsoDate;
  what: string;
  amount?: string;
  /** Known to be still undone, so that it stays listed after its day. */
  owing?: boolean;
}

const DUTY_COLUMNS: Column<Duty>[] = [
  { header: 'Due', kind: 'date', width: 120, value: (duty) => duty.date },
  { header: 'When', width: 130, render: ({ date, owing }) => <Countdown date={date} owing={owing} /> },
  { header: 'What', value: (duty) => duty.what },
  { header: 'Amount', kind: 'money', render: ({ amount }) => amount && <Owed value={amount} /> },
];

function partialDuties(month: Month, { partials }: Schema<'DueDates'>): Duty[] {
  return partials.map(({ toProducers }) => ({
    date: toProducers,
    what: `Partial payment to producers for ${formatMonth(month)} milk`,
  }));
}

function paymentDuties(month: Month, dueDates: Schema<'DueDates'>): Duty[] {
  return [
    ...partialDuties(month, dueDates),
    { date: dueDates.finalPayment, what: `Final payment to producers for ${formatMonth(month)} milk` },
    { date: dueDates.payrollReport, what: `Payroll report for ${formatMonth(month)} milk` },
  ];
}

function filingDuties({ month, dueDates, reports, revision }: Schema<'MonthStatus'>): Duty[] {
  if (revision !== null) return [];
  const unfinished = reports.filter(({ lines, blocking }) => lines === 0 || blocking > 0);
  return [
    ...unfinished.map(({ name, lines }) => ({
      date: dueDates.reports,
      what: `${lines === 0 ? 'File' : 'Correct'} the ${formatMonth(month)} report of ${name}`,
      owing: true,
    })),
    { date: dueDates.toFund, what: `Payment to the fund for ${formatMonth(month)}, if the close shows one` },
  ];
}

interface Standing {
  status: Schema<'MonthStatus'>;
  account?: Schema<'HandlerAccount'>;
  last?: Schema<'MonthView'>;
}

function Duties({ status, account, last }: Standing): ReactNode {
  const today = useToday();
  // Next month's partial payment falls due before this month's business is over.
  const following = addMonths(status.month, 1);
  const next = api.useQuery('get', '/api/orders/{order}/months/{month}/status', {
    params: { path: { order: status.order, month: following } },
  });
  const billed = (account?.unpaid ?? []).map(({ due, description, unpaid }) => ({
    date: due,
    what: description,
    amount: unpaid,
    owing: true,
  }));
  const duties: Duty[] = [
    ...billed,
    ...filingDuties(status),
    ...paymentDuties(status.month, status.dueDates),
    ...(next.data ? partialDuties(following, next.data.dueDates) : []),
    ...(last && last.month !== status.month ? paymentDuties(last.month, last.dueDates) : []),
  ];
  const ahead = sortBy(
    duties.filter(({ date, owing }) => owing === true || date >= today),
    ({ date }) => date,
  );
  return ahead.length > 0 ? (
    <Grid name="What is due" columns={DUTY_COLUMNS} rows={ahead} />
  ) : (
    <Empty>Nothing is due.</Empty>
  );
}

function Headlines({ status, account, last }: Standing): ReactNode {
  const filed = status.reports.filter(({ lines }) => lines > 0).length;
  return (
    <Stats>
      <Stat
        label={`${formatMonth(status.month)} reports`}
        note={status.revision === null ? 'The month is open' : 'The month is closed'}
      >
        {filed} of {status.reports.length} in
      </Stat>
      {account && (
        <Stat
          label={account.balance.startsWith('-') ? 'Balance, owed to you' : 'Balance you owe'}
          note={<PageLink to="/account">See the account</PageLink>}
        >
          <Money value={account.balance} />
        </Stat>
      )}
      {last && (
        <Stat
          label={`${blended(last.pool).name}, ${formatMonth(last.month)}`}
          note={
            <PageLink to="/documents" search={{ month: last.month }}>
              Statements and payroll
            </PageLink>
          }
        >
          <Price value={blended(last.pool).price} />
        </Stat>
      )}
    </Stats>
  );
}

/** The list of what is due has these, with their dates. */
const DUTY_FINDINGS = ['missing-report', 'handler-unpaid'];

function Mistakes({ status: { month, findings } }: Pick<Standing, 'status'>): ReactNode {
  const mistakes = findings.filter(({ code }) => !DUTY_FINDINGS.includes(code));
  if (mistakes.length === 0) return null;
  return (
    <Section title={`Found in your ${formatMonth(month)} filing`} note="Follow a link to correct the row.">
      <Findings findings={mistakes} />
    </Section>
  );
}

export function HandlerHome({ handlerId }: { handlerId: string }): ReactNode {
  const { order, lastClosedMonth, inUse } = useOrderStatus();
  const month = useChosenMonth();
  const status = api.useQuery('get', '/api/orders/{order}/months/{month}/status', {
    params: { path: { order, month } },
  });
  const account = api.useQuery(
    'get',
    '/api/orders/{order}/accounts/{handlerId}',
    { params: { path: { order, handlerId } } },
    { enabled: inUse },
  );
  const last = api.useQuery(
    'get',
    '/api/orders/{order}/months/{month}',
    { params: { path: { order, month: lastClosedMonth ?? month } } },
    { enabled: lastClosedMonth !== null },
  );
  const actions = (
    <>
      <MonthPicker page="/" />
      <LinkButton to="/upload" variant="filled">
        File a report
      </LinkButton>
    </>
  );
  const waiting = account.isLoading || last.isLoading;
  return (
    <Page title="What is due" subtitle={`Handler ${handlerId}`} actions={actions}>
      <Loaded query={{ ...status, data: waiting ? undefined : status.data, error: status.error ?? last.error }}>
        {(loaded) => (
          <>
            <Headlines status={loaded} account={account.data} last={last.data} />
            <ErrorNotice error={account.error} />
            <Mistakes status={loaded} />
            <Section title="Coming up" flush>
              <Duties status={loaded} account={account.data} last={last.data} />
            </Section>
            <Section title={`Your reports for ${formatMonth(month)}`} flush>
              <ExpectedReports
                status={loaded}
                empty="You have no pool plant and no deliveries under this order in this month."
              />
            </Section>
            {last.data && (
              <ReportTotalsTable
                title={`Your settlement for ${formatMonth(last.data.month)}`}
                totals={last.data.reports}
                closed={{ order, month: last.data.month, revision: undefined }}
              />
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}
