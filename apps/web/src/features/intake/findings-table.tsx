import { Badge } from '@mantine/core';
import { blocks, type Finding } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { DataTable, PageLink, type Column } from '../../ui';

const COLUMNS: Column<Finding>[] = [
  {
    header: 'Kind',
    width: 110,
    value: (finding) => (blocks(finding) ? 'Error' : 'Warning'),
    render: (finding) => (
      <Badge color={blocks(finding) ? 'red' : 'yellow'}>{blocks(finding) ? 'Error' : 'Warning'}</Badge>
    ),
  },
  { header: 'File', value: ({ file }) => file },
  {
    header: 'Row',
    kind: 'figure',
    value: ({ row }) => row,
    render: ({ submissionId, row }) =>
      submissionId && row ? (
        <PageLink to="/submissions/$id" params={{ id: submissionId }} search={{ row }}>
          {row}
        </PageLink>
      ) : (
        row
      ),
  },
  { header: 'Column', value: ({ column }) => column },
  { header: 'What to do', value: ({ message }) => message },
];

/** Findings by row, a page at a time. The export has them all. */
export function FindingsTable({ findings }: { findings: readonly Finding[] }): ReactNode {
  return <DataTable name="Findings" columns={COLUMNS} rows={findings} pageSize={25} empty="Nothing was found." />;
}
