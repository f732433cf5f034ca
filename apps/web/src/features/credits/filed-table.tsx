import type { ReactNode } from 'react';
import { Section } from '../../ui';
import { AddRowButton, BookTable } from '../intake';
import type { Period } from './period';

interface FiledTableProps extends Partial<Period> {
  table: string;
  title: string;
  note: string;
  addLabel?: string;
  empty?: string;
  actions?: ReactNode;
}

/** One of the tables that the credits are worked from, with its form. */
export function FiledTable({ table, title, note, order, month, addLabel, empty, actions }: FiledTableProps): ReactNode {
  const preset = { ...(order && { order: String(order) }), ...(month && { month }) };
  const allActions = (
    <>
      {actions}
      <AddRowButton table={table} preset={preset} label={addLabel} />
    </>
  );
  return (
    <Section flush title={title} note={note} actions={allActions}>
      <BookTable table={table} filter={{ order, month }} empty={empty} />
    </Section>
  );
}
