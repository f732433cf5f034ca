import type { ReactNode } from 'react';
import { Grid, PageLink, type Column } from '../../ui';
import { inWords, type Table, type TableColumn } from './tables';
import { TemplateButtons } from './templates';

const GUIDE: Column<TableColumn>[] = [
  { header: 'Column', render: ({ name }) => <code>{name}</code> },
  { header: 'Required', value: ({ required }) => (required ? 'yes' : '') },
  {
    header: 'Value',
    value: ({ kind, choices }) =>
      kind === 'choice' ? choices.join(', ') : inWords(kind).replace('yes no', 'yes or no'),
  },
  { header: 'Meaning', value: ({ help }) => help },
];

const COLUMNS: Column<Table>[] = [
  {
    header: 'Table',
    value: ({ title }) => title,
    render: ({ name, title }) => (
      <PageLink to="/tables/$table" params={{ table: name }}>
        {title}
      </PageLink>
    ),
  },
  { header: 'File name starts with', render: ({ name }) => <code>{name}</code> },
  { header: 'Holds', value: ({ description }) => description },
  { header: 'Blank file', render: ({ name }) => <TemplateButtons table={name} compact /> },
];

/** Tables with their blank files. Each opens to a guide to its columns. */
export function TableList({ tables }: { tables: Table[] }): ReactNode {
  return (
    <Grid
      name="Tables"
      columns={COLUMNS}
      rows={tables}
      detail={({ name, columns }) => <Grid name={`Columns of ${name}`} columns={GUIDE} rows={columns} />}
    />
  );
}
