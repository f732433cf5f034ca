import { Button, Switch } from '@mantine/core';
import { dec, exact, sumBy } from '@milkpool/figures';
import { useState, type ReactNode } from 'react';
import { api, client, type Schema } from '../../api';
import {
  DataTable,
  DownloadButton,
  Lines,
  Loaded,
  Money,
  Pounds,
  Section,
  shortDate,
  Stat,
  Stats,
  useCan,
} from '../../ui';
import type { Column } from '../../ui';
import { BankFile } from './bank-file';
import { PAYDAY_LABELS, supplierColumns, type HandlerMonth, type Payday } from './paydays';
import { RunDialog } from './run-dialog';

type Item = Schema<'PayItem'>;
type Shown = HandlerMonth & { payment: Payday };

const COLUMNS: Column<Item>[] = [
  ...supplierColumns<Item>(),
  { header: 'Paid through', value: ({ supplier }) => supplier.collector?.name ?? null },
  { header: 'Due', kind: 'date', value: ({ due }) => due },
  { header: 'Pounds', kind: 'figure', value: ({ pounds }) => pounds, total: true },
  { header: 'Net', kind: 'money', value: ({ net }) => net, total: true },
];

const BANK_FILE = '/api/orders/{order}/months/{month}/payrolls/{handlerId}/{payment}/bank-file';

/** One payment of a handler's month: as it was run, or as it would be. */
export function PayrollRun({ closed, ...path }: Shown & { closed: boolean }): ReactNode {
  const [preview, setPreview] = useState(false);
  const [running, setRunning] = useState(false);
  const mayRun = useCan('file') && (path.payment === 'final' || !closed);
  const payroll = api.useQuery('get', '/api/orders/{order}/months/{month}/payrolls/{handlerId}/{payment}', {
    params: { path, query: { preview } },
  });

  return (
    <Loaded query={payroll}>
      {(shown) => (
        <>
          <Summary payroll={shown} />
          <Section
            flush
            title={`${PAYDAY_LABELS[path.payment]} payments of ${shown.handlerName}`}
            note="Open a row for its lines. A net below zero is carried to the next month."
            actions={
              <>
                {shown.runs > 0 && (
                  <Switch label="On today’s filings" checked={preview} onChange={() => setPreview(!preview)} />
                )}
                {shown.run && <Documents {...path} />}
                {!shown.run && mayRun && shown.items.length > 0 && (
                  <Button onClick={() => setRunning(true)}>{shown.runs > 0 ? 'Run again' : 'Run payroll'}</Button>
                )}
              </>
            }
          >
            <DataTable
              name="Payroll"
              columns={COLUMNS}
              rows={shown.items}
              detail={({ supplier, lines, net }) => (
                <Lines name={supplier.name} lines={lines} total={net} totalLabel="Net" />
              )}
              empty="No milk is filed for this payment."
            />
          </Section>
          {shown.run && <PayrollFile {...path} />}
          {running && <RunDialog payroll={shown} onRun={() => setPreview(false)} onClose={() => setRunning(false)} />}
        </>
      )}
    </Loaded>
  );
}

function Summary({ payroll: { items, toPay, run, shortfall } }: { payroll: Schema<'Payroll'> }): ReactNode {
  return (
    <Stats>
      <Stat label="To pay">
        <Money value={toPay} />
      </Stat>
      <Stat label="Milk">
        <Pounds value={exact(sumBy(items, ({ pounds }) => pounds))} />
      </Stat>
      <Stat label="State" note={run ? `${shortDate(run.madeOn)}, by ${run.madeBy}` : 'Nothing is kept until it is run'}>
        {run ? `Run ${run.run}` : 'Preview'}
      </Stat>
      {dec(shortfall).gt(0) && (
        <Stat label="Not yet paid by the fund" note="The most that may be held back">
          <Money value={shortfall} />
        </Stat>
      )}
    </Stats>
  );
}

function Documents({ order, month, handlerId, payment }: Shown): ReactNode {
  const path = { order, month, kind: `${payment.replace('_', '-')}-payroll` };
  const labels = { pdf: payment === 'final' ? 'Register' : 'Statements', xlsx: 'Workbook' };
  return (['pdf', 'xlsx'] as const).map((format) => (
    <DownloadButton
      key={format}
      file={() =>
        client.GET('/api/orders/{order}/months/{month}/documents/{kind}', {
          params: { path, query: { subject: handlerId, format } },
          parseAs: 'blob',
        })
      }
    >
      {labels[format]}
    </DownloadButton>
  ));
}

function PayrollFile(path: Shown): ReactNode {
  const plan = api.useQuery('get', BANK_FILE, { params: { path } });
  const make = useCan('file');
  return (
    <Loaded query={plan}>
      {(shown) => (
        <BankFile
          plan={shown}
          make={make ? (body) => client.POST(BANK_FILE, { params: { path }, body, parseAs: 'blob' }) : undefined}
          empty="Nothing is to be paid."
        />
      )}
    </Loaded>
  );
}
