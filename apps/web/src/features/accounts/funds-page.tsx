import { SimpleGrid } from '@mantine/core';
import { dec, formatDollars } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, client, type Schema } from '../../api';
import {
  ConfirmButton,
  DataTable,
  finishJob,
  LinkButton,
  Loaded,
  Money,
  Page,
  PageLink,
  Section,
  shortMonth,
  Stat,
  Stats,
  useCan,
  useOrder,
  useToday,
  type Column,
} from '../../ui';
import { Chart } from '../../ui/charts';
import { DayPicker, useDay } from './day';

type Report = Schema<'FundReport'>;

const COLUMNS: Column<Schema<'FundLine'>>[] = [
  { header: 'Fund', value: (line) => line.name },
  { header: 'Cash', kind: 'money', total: true, value: (line) => line.cash },
  { header: 'Due from handlers', kind: 'money', total: true, value: (line) => line.receivable },
  { header: 'Due to handlers', kind: 'money', total: true, value: (line) => line.payable },
  { header: 'Balance', kind: 'money', total: true, value: (line) => line.balance },
];

function PostChargesButton({ report: { order, asOf, unpostedLateCharges } }: { report: Report }): ReactNode {
  const request = { params: { path: { order } }, body: { through: asOf } };
  return (
    <ConfirmButton
      label="Post late charges"
      title="Post late charges now?"
      done="The late charges are posted."
      onConfirm={() => finishJob(client.POST('/api/orders/{order}/late-charges', request))}
    >
      {formatDollars(unpostedLateCharges)} will be posted to the ledger. This also happens by itself every day.
    </ConfirmButton>
  );
}

function Balances({ report }: { report: Report }): ReactNode {
  const unposted = !dec(report.unpostedLateCharges).isZero();
  const [mayOperate, today] = [useCan('operate'), useToday()];
  return (
    <Section
      title="Balances"
      note={
        unposted
          ? `The administrative fund counts ${formatDollars(report.unpostedLateCharges)} of late charges not yet posted.`
          : 'Cash, plus what is due to the fund, less what is due from it.'
      }
      actions={unposted && mayOperate && report.asOf <= today && <PostChargesButton report={report} />}
      flush
    >
      <DataTable name="Funds" columns={COLUMNS} rows={report.funds} empty="No fund is open." ordered />
    </Section>
  );
}

/** A chart each, since the funds differ in size a hundredfold. */
function MonthEnds({ report: { funds, history } }: { report: Report }): ReactNode {
  if (history.length === 0) return null;
  return (
    <SimpleGrid cols={{ base: 1, md: 3 }}>
      {funds.map(({ fund, name }, index) => (
        <Section key={fund} title={name} note="Posted balance at each month’s end">
          <Chart
            label={`${name}, by month`}
            rows={history}
            x={({ month }) => shortMonth(month)}
            series={[{ label: 'Balance', as: 'bar', value: ({ balances }) => balances[index] }]}
            prefix="$"
          />
        </Section>
      ))}
    </SimpleGrid>
  );
}

export default function FundsPage(): ReactNode {
  const order = useOrder();
  const asOf = useDay();
  const query = api.useQuery('get', '/api/orders/{order}/funds', { params: { path: { order }, query: { asOf } } });
  return (
    <Page
      title="Funds"
      subtitle="Half of the producer-settlement fund’s balance goes into the next pool."
      actions={
        <>
          <DayPicker />
          <LinkButton to="/funds/ledger" search={{ asOf }}>
            Trial balance and journal
          </LinkButton>
        </>
      }
    >
      <Loaded query={query}>
        {(report) => (
          <>
            <Stats>
              <Stat label="Cash at the bank">
                <Money value={report.bank} />
              </Stat>
              <Stat label="Handlers’ overpayments" note="In the bank, and in no fund">
                <Money value={report.handlerCredits} />
              </Stat>
              <Stat label="Unclaimed producer money" note={<PageLink to="/funds/unclaimed">Hold or release</PageLink>}>
                <Money value={report.unclaimed} />
              </Stat>
            </Stats>
            <Balances report={report} />
            <MonthEnds report={report} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
