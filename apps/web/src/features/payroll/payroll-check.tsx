import { Switch } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { api, type Schema } from '../../api';
import { DataTable, Loaded, Money, Section, shortDate, Sources, Stat, Stats, useCan, type Column } from '../../ui';
import { PayTable } from './pay-terms';
import { PAYDAY_LABELS, supplierColumns, type HandlerMonth } from './paydays';

type Fault = Schema<'PayFault'>;

const FAULT_LABELS: Record<Fault['fault'], string> = {
  underpayment: 'Underpaid',
  late_payment: 'Paid late',
  unauthorized_deduction: 'Not authorized',
  no_milk: 'No milk in this report',
};

const COLUMNS: Column<Fault>[] = [
  { header: 'Handler', value: ({ handlerId }) => handlerId },
  ...supplierColumns<Fault>(),
  { header: 'Payment', value: ({ payment }) => PAYDAY_LABELS[payment] },
  { header: 'Fault', value: ({ fault, deduction }) => FAULT_LABELS[fault] + (deduction ? `: ${deduction}` : '') },
  { header: 'Due', kind: 'date', value: ({ due }) => due },
  { header: 'Paid', kind: 'date', value: ({ paidOn }) => paidOn },
  { header: 'By the order', kind: 'money', value: ({ allowed }) => allowed },
  { header: 'Amount', kind: 'money', value: ({ amount }) => amount },
  { header: 'Late charge', kind: 'money', value: ({ lateCharge }) => lateCharge, total: true },
];

function coverage({ unreported, reportsDue }: Schema<'PayrollCheck'>): string {
  if (unreported.length === 0) return 'Every payment is reported.';
  const paydays = unreported.map(({ reportId, payment }) => `${reportId} ${PAYDAY_LABELS[payment].toLowerCase()}`);
  return `Not reported, and so not checked: ${paydays.join(', ')}. Reports are due on ${shortDate(reportsDue)}.`;
}

export function PayrollCheck({ order, month, handlerId }: HandlerMonth): ReactNode {
  const [everyone, setEveryone] = useState(false);
  const widen = useCan('review') && (
    <Switch label="All handlers" checked={everyone} onChange={() => setEveryone(!everyone)} />
  );
  const check = api.useQuery('get', '/api/orders/{order}/months/{month}/payroll-check', {
    params: { path: { order, month }, query: everyone ? {} : { handlerId } },
  });
  return (
    <>
      <Loaded query={check}>
        {(found) => (
          <>
            <Stats>
              <Stat label="Underpaid">
                <Money value={found.underpaid} />
              </Stat>
              <Stat label="Paid late">
                <Money value={found.paidLate} />
              </Stat>
              <Stat label="Deducted without authorization">
                <Money value={found.unauthorized} />
              </Stat>
              <Stat label="Late charges" note={`§ 1000.78, to ${shortDate(found.asOf)}`}>
                <Money value={found.lateCharges} />
              </Stat>
            </Stats>
            <Section flush title="Faults" note={coverage(found)} actions={widen}>
              <DataTable
                name="Payroll faults"
                columns={COLUMNS}
                rows={found.faults}
                detail={({ sources }) => (sources.length > 0 ? <Sources sources={sources} /> : null)}
                empty="No fault was found in what is reported."
              />
            </Section>
          </>
        )}
      </Loaded>
      <PayTable
        table="payroll_reports"
        title="Payroll reports"
        note="What was really paid, and when. Upload a file, or add rows here."
        filter={{ order, month }}
      />
    </>
  );
}
