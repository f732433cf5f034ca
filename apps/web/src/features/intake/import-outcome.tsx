import { Badge, Stack, Text } from '@mantine/core';
import { formatCount, formatMonth } from '@milkpool/figures';
import type { ReactNode } from 'react';
import type { Schema } from '../../api';
import { Grid, LinkButton, PageLink, Section, useCan, type Column } from '../../ui';
import { FindingsTable } from './findings-table';

const FILES: Column<Schema<'ImportedFile'>>[] = [
  { header: 'File', value: ({ file }) => file },
  {
    header: 'Table',
    render: ({ table }) => (
      <PageLink to="/tables/$table" params={{ table }}>
        {table}
      </PageLink>
    ),
  },
  { header: 'Rows read', kind: 'figure', value: ({ rowsRead }) => rowsRead },
  { header: 'Rows filed', kind: 'figure', value: ({ rowsFiled }) => rowsFiled },
  {
    header: 'Result',
    render: ({ submissionId }) =>
      submissionId === null ? (
        <Badge color="gray">Nothing changed</Badge>
      ) : (
        <PageLink to="/submissions/$id" params={{ id: submissionId }}>
          Submission {submissionId}
        </PageLink>
      ),
  },
];

/** A file is checked against the rest of its month on the month's own page. */
function NextStep({ periods }: Pick<Schema<'ImportOutcome'>, 'periods'>): ReactNode {
  const isOffice = useCan('review');
  const latest = periods.at(-1);
  if (!latest) return null;
  return (
    <LinkButton to={isOffice ? '/close' : '/'} search={{ order: latest.order, month: latest.month }}>
      See how {formatMonth(latest.month)} stands
    </LinkButton>
  );
}

/** What an import or a form filed, what that replaced, and what is worth a look. */
export function ImportOutcome({
  outcome: { files, superseded, notices, periods },
}: {
  outcome: Schema<'ImportOutcome'>;
}): ReactNode {
  const changed = files.some(({ submissionId }) => submissionId !== null);
  return (
    <Stack gap="md" role="status">
      <Section title={changed ? 'Filed' : 'Nothing new to file'} actions={<NextStep periods={periods} />} flush>
        <Grid name="Files" columns={FILES} rows={files} />
        {superseded.length > 0 && (
          <Stack gap={4} px="md" py="xs">
            {superseded.map(({ message }, index) => (
              <Text key={index}>{message}</Text>
            ))}
          </Stack>
        )}
      </Section>
      {notices.length > 0 && (
        <Section title={formatCount(notices.length, 'warning')} note="These did not stop the filing." flush>
          <FindingsTable findings={notices} />
        </Section>
      )}
    </Stack>
  );
}
