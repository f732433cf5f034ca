import { formatMonth } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import { Cite, Grid, Loaded, MonthSelect, Page, Section, useOrder, type Column } from '../../ui';
import { useMonth } from './use-month';

const PARAGRAPH: Column<{ cite: string }> = {
  header: 'Paragraph',
  render: ({ cite }) => <Cite>{cite}</Cite>,
  width: 180,
};

const TERMS: Column<Schema<'OrderTerm'>>[] = [
  { header: 'Term', value: (term) => term.label },
  { header: 'Rule', value: (term) => term.value },
  PARAGRAPH,
];

const DEADLINES: Column<Schema<'OrderDeadline'>>[] = [
  { header: 'Due', kind: 'date', value: (deadline) => deadline.date, width: 140 },
  { header: 'What', value: (deadline) => deadline.label },
  PARAGRAPH,
];

export default function RulesPage(): ReactNode {
  const order = useOrder();
  const [month, setMonth] = useMonth();
  const rules = api.useQuery('get', '/api/orders/{order}/rules/{month}', { params: { path: { order, month } } });
  return (
    <Page
      title={`Rules of order ${order}`}
      subtitle={`For the milk of ${formatMonth(month)}.`}
      actions={<MonthSelect value={month} onChange={setMonth} />}
    >
      <Loaded query={rules}>
        {({ terms, deadlines }) => (
          <>
            <Section
              title="Deadlines"
              note="A payment that falls on a weekend or holiday is due on the next business day."
              flush
            >
              <Grid name="Deadlines" columns={DEADLINES} rows={deadlines} />
            </Section>
            <Section title="Terms" flush>
              <Grid name="Terms" columns={TERMS} rows={terms} />
            </Section>
          </>
        )}
      </Loaded>
    </Page>
  );
}
