import { Group } from '@mantine/core';
import { formatMonth } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import { DataTable, Loaded, Section, type Column } from '../../ui';
import { DocumentButtons } from '../credits/document-buttons';
import { FiledTable } from '../credits/filed-table';
import type { Period } from '../credits/period';

type Row = Schema<'Class1Use'> & { label: string };

const COLUMNS: Column<Row>[] = [
  { header: 'Figure', value: ({ label }) => label },
  { header: 'Skim milk in Class I, %', kind: 'figure', value: ({ skimPct }) => skimPct },
  { header: 'Butterfat in Class I, %', kind: 'figure', value: ({ butterfatPct }) => butterfatPct },
];

function rowsOf({ months, suggested, announced }: Schema<'Class1Estimate'>): Row[] {
  return [
    ...months.map((use) => ({ ...use, label: `Actual, ${formatMonth(use.month)}` })),
    ...(suggested ? [{ ...suggested, label: 'Suggested estimate' }] : []),
    ...(announced ? [{ ...announced, label: 'Estimate in force' }] : []),
  ];
}

export function OtherOrders(period: Period): ReactNode {
  const estimate = api.useQuery('get', '/api/orders/{order}/months/{month}/class1-estimate', {
    params: { path: period },
  });
  const reports = (
    <Group gap="xs">
      <DocumentButtons {...period} kind="other-order-receipts" label="Receipts" />
      <DocumentButtons {...period} kind="other-order-shipments" label="Shipments" />
    </Group>
  );
  return (
    <>
      <Section
        flush
        title="Estimate of Class I use"
        note="It allocates bulk milk from other orders' plants, § 1000.45(a). Staff enter it in the settings."
        actions={<DocumentButtons {...period} kind="class1-estimate" label="Announcement" />}
      >
        <Loaded query={estimate}>
          {(data) => (
            <DataTable
              ordered
              name="Class I use"
              columns={COLUMNS}
              rows={rowsOf(data)}
              empty="No estimate is in force, and no earlier month is closed."
            />
          )}
        </Loaded>
      </Section>
      <FiledTable
        table="other_order_classes"
        {...period}
        title="Classes given by other orders"
        note="Bulk milk shipped to another order's plant is Class I until its classes are entered here."
        empty="No other order has reported for this month."
        actions={reports}
      />
    </>
  );
}
