import { dec, formatCount, money, sum, sumBy, type Decimal } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import { DataTable, Loaded, Money, Page, Section, Stat, Stats, useOrder, type Column } from '../../ui';
import { DayPicker, useDay } from './day';
import { handlerColumn } from './handlers';
import { RecordPaymentButton } from './payment-dialog';

type AgingLine = Schema<'AgingLine'>;

const AMOUNTS: Column<AgingLine>[] = (
  [
    ['Not yet due', 'notYetDue'],
    ['1–30 days', 'days1To30'],
    ['31–60 days', 'days31To60'],
    ['61–90 days', 'days61To90'],
    ['Over 90 days', 'over90Days'],
    ['In its favor', 'credit'],
  ] as const
).map(([header, key]) => ({
  header,
  kind: 'money',
  total: true,
  value: (line) => (dec(line[key]).isZero() ? null : line[key]),
}));

const BALANCE: Column<AgingLine> = { header: 'Balance', kind: 'money', total: true, value: (line) => line.balance };

function overdue(line: AgingLine): Decimal {
  return sum([line.days1To30, line.days31To60, line.days61To90, line.over90Days]);
}

function Headlines({ lines }: { lines: AgingLine[] }): ReactNode {
  const late = lines.filter((line) => overdue(line).gt(0));
  return (
    <Stats>
      <Stat label="Overdue" note={formatCount(late.length, 'handler')}>
        <Money value={money(sumBy(late, overdue))} />
      </Stat>
      <Stat label="Unpaid late charges" note="Part of what is overdue">
        <Money value={money(sumBy(lines, (line) => line.lateCharges))} />
      </Stat>
      <Stat label="Not yet due">
        <Money value={money(sumBy(lines, (line) => line.notYetDue))} />
      </Stat>
      <Stat label="In handlers’ favor" note="After offsets, § 1000.70">
        <Money value={money(sumBy(lines, (line) => line.credit).neg())} />
      </Stat>
    </Stats>
  );
}

export default function AgingPage(): ReactNode {
  const order = useOrder();
  const asOf = useDay();
  const aging = api.useQuery('get', '/api/orders/{order}/aging', { params: { path: { order }, query: { asOf } } });
  return (
    <Page
      title="Accounts"
      subtitle="What each handler owes under the order, by the days since it was due."
      actions={
        <>
          <DayPicker />
          <RecordPaymentButton />
        </>
      }
    >
      <Loaded query={aging}>
        {(lines) => (
          <>
            <Headlines lines={lines} />
            <Section flush>
              <DataTable
                name="Aging"
                columns={[handlerColumn(asOf), ...AMOUNTS, BALANCE]}
                rows={lines}
                empty="No handler has an account by this day. Closing a month opens them."
              />
            </Section>
          </>
        )}
      </Loaded>
    </Page>
  );
}
