import { useDebouncedValue } from '@mantine/hooks';
import { dec } from '@milkpool/figures';
import { useState, type ReactNode } from 'react';
import { client, type Schema } from '../../api';
import { PagedTable, PageLink, SearchBox, Section, type Column } from '../../ui';
import { checkAddress, type ClosedMonthKey } from './closed-month';
import { Paragraph } from './paragraph';

type Check = Schema<'ListedCheck'>;

const SORTS = ['producerId', 'producerName', 'pounds', 'gross', 'partial', 'deductions', 'final'] as const;

function anyHas(amount: 'marginPremium' | 'overpaid'): (checks: readonly Check[]) => boolean {
  return (checks) => checks.some((check) => !dec(check[amount]).isZero());
}

/** A draft's checks have no page of their own to lead to. */
export function checkColumns(closed?: ClosedMonthKey): Column<Check>[] {
  return [
    { header: 'Producer', value: (check) => check.producerId, sort: 'producerId' },
    {
      header: 'Name',
      value: (check) => check.producerName,
      render:
        closed &&
        ((check) => (
          <PageLink {...checkAddress(closed, check.reportId, check.producerId)}>{check.producerName}</PageLink>
        )),
      sort: 'producerName',
    },
    { header: 'Report', value: (check) => check.reportId },
    { header: 'Pounds', kind: 'figure', value: (check) => check.pounds, sort: 'pounds' },
    { header: 'Gross', kind: 'money', value: (check) => check.gross, sort: 'gross' },
    { header: 'Partial payment', kind: 'money', value: (check) => check.partial, sort: 'partial' },
    { header: 'Marketing service', kind: 'money', value: (check) => check.marketingService },
    { header: 'Deductions', kind: 'money', value: (check) => check.deductions, sort: 'deductions' },
    { header: 'Margin premium', kind: 'money', value: (check) => check.marginPremium, shown: anyHas('marginPremium') },
    { header: 'Overpaid before', kind: 'money', value: (check) => check.overpaid, shown: anyHas('overpaid') },
    { header: 'Final payment', kind: 'money', value: (check) => check.final, sort: 'final' },
  ];
}

export function ChecksTable({ closed, reportId }: { closed: ClosedMonthKey; reportId?: string }): ReactNode {
  const { order, month, revision } = closed;
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed.trim(), 200);
  const filters = { revision, reportId, search };
  return (
    <Section
      title="Minimum payments to producers"
      note={
        <>
          <Paragraph of=".73" />. A producer has one check for each report that holds their milk.
        </>
      }
      actions={<SearchBox label="Find a producer" value={typed} onChange={setTyped} />}
      flush
    >
      <PagedTable
        name={`Producer checks ${month}`}
        columns={checkColumns(closed)}
        filters={[order, filters]}
        load={(page, { sort, direction }) => {
          const query = {
            ...page,
            ...filters,
            sort: SORTS.find((each) => each === sort),
            descending: direction === 'desc',
          };
          return client.GET('/api/orders/{order}/months/{month}/checks', { params: { path: { order, month }, query } });
        }}
        empty={search ? 'No producer matches the search.' : 'There is no producer milk here.'}
      />
    </Section>
  );
}
