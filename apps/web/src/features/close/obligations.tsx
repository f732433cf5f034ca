import type { ReactNode } from 'react';
import type { Schema } from '../../api';
import { Cite, DataTable, Facts, Money, Owed, PageLink, Section, type Column } from '../../ui';

type Obligation = Schema<'FundObligation'>;

const FUNDS: Record<Obligation['fund'], string> = {
  producer_settlement: 'Producer-settlement',
  administrative: 'Administrative',
  marketing_service: 'Marketing service',
  delivery_credit: 'Delivery credit',
  transportation_credit: 'Transportation credit',
};

const COLUMNS: Column<Obligation>[] = [
  {
    header: 'Handler',
    value: (row) => row.handlerId,
    render: ({ handlerId }) => (
      <PageLink to="/accounts/$handlerId" params={{ handlerId }}>
        {handlerId}
      </PageLink>
    ),
  },
  {
    header: 'Fund',
    value: ({ fund, basis }) => FUNDS[fund] + (basis === 'partially_regulated' ? ', partially regulated' : ''),
  },
  { header: 'Paragraph', value: (row) => row.cite, render: (row) => <Cite>{row.cite}</Cite> },
  { header: 'Due', kind: 'date', value: (row) => row.due },
  {
    header: 'Amount',
    kind: 'money',
    value: (row) => row.amount,
    render: (row) => <Owed value={row.amount} />,
    total: true,
  },
];

function byReport({ byReport: amounts }: Obligation): ReactNode {
  const parts = Object.entries(amounts).map(
    ([reportId, amount]) => [`Report ${reportId}`, <Money value={amount} />] as const,
  );
  return <Facts facts={Object.fromEntries(parts)} />;
}

export function Obligations({ obligations }: { obligations: Obligation[] }): ReactNode {
  return (
    <Section title="Obligations" note="A handler’s reports are netted into one amount for each fund." flush>
      <DataTable
        name="Obligations"
        columns={COLUMNS}
        rows={obligations}
        detail={byReport}
        empty="Nothing is owed either way."
      />
    </Section>
  );
}
