import type { ReactNode } from 'react';
import { Section } from '../../ui';
import { AddRowButton, BookTable, type BookTableFilter } from '../intake';
import type { HandlerMonth } from './paydays';

interface PayTableProps {
  table: string;
  title: string;
  note: string;
  filter: BookTableFilter;
}

/** One of the tables that a payroll is worked from, with its form. */
export function PayTable({ table, title, note, filter }: PayTableProps): ReactNode {
  const preset = Object.fromEntries(Object.entries(filter).map(([key, value]) => [key, String(value)]));
  return (
    <Section flush title={title} note={note} actions={<AddRowButton table={table} preset={preset} />}>
      <BookTable table={table} filter={filter} />
    </Section>
  );
}

export function PayTerms({ order, month, handlerId }: HandlerMonth): ReactNode {
  return (
    <>
      <PayTable
        table="handler_premiums"
        title="Premiums"
        note="Paid above the order minimum. A row with no producer is for all of them."
        filter={{ order, handlerId }}
      />
      <PayTable
        table="standing_deductions"
        title="Standing deductions"
        note="Each needs the producer’s written authorization, signed by the payday."
        filter={{ order, handlerId }}
      />
      <PayTable
        table="pay_corrections"
        title="Corrections of earlier payments"
        note="The market administrator’s staff enter these. A revision’s differences are carried without one."
        filter={{ order, month, handlerId }}
      />
      <PayTable
        table="cooperative_estimates"
        title="Milk from cooperatives’ plants, days 1 to 15"
        note="For its partial payment. Without a row here, the dated receipts of the plant’s report are used."
        filter={{ order, month }}
      />
    </>
  );
}
