import { Group, NativeSelect } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { Fragment, type ReactNode } from 'react';
import { client, type Schema } from '../../api';
import {
  MonthSelect,
  Page,
  PagedTable,
  PageLink,
  SearchBox,
  Section,
  shortMonth,
  useSearchParam,
  type Column,
} from '../../ui';
import { WithTables } from './tables';

type Submission = Schema<'SubmissionSummary'>;

function span(months: string[]): string {
  return [...new Set([months[0], months.at(-1)])].flatMap((month) => (month ? shortMonth(month) : [])).join(' to ');
}

const COLUMNS: Column<Submission>[] = [
  { header: 'No.', kind: 'figure', value: ({ id }) => id, render: ({ id }) => id },
  { header: 'Received', kind: 'time', value: ({ receivedAt }) => receivedAt },
  {
    header: 'File',
    value: ({ file }) => file,
    render: ({ id, file }) => (
      <PageLink to="/submissions/$id" params={{ id }}>
        {file}
      </PageLink>
    ),
  },
  { header: 'Table', value: ({ table }) => table },
  { header: 'Orders', value: ({ orders }) => orders.join(', ') },
  { header: 'Months', value: ({ months }) => span(months) },
  { header: 'Rows', kind: 'figure', value: ({ rows }) => rows },
  { header: 'Sender', value: ({ sender }) => sender },
  {
    header: 'Replaces',
    value: ({ replaced }) => replaced.map(({ submissionId }) => submissionId).join(', '),
    render: ({ replaced }) =>
      replaced.map(({ submissionId: id }) => (
        <Fragment key={id}>
          <PageLink to="/submissions/$id" params={{ id }}>
            {id}
          </PageLink>{' '}
        </Fragment>
      )),
  },
  { header: 'Reason', value: ({ reason }) => reason },
];

export default function SubmissionsPage(): ReactNode {
  const [search = '', setSearch] = useSearchParam('search');
  const [table, setTable] = useSearchParam('table');
  const [month, setMonth] = useSearchParam('month');
  const [wanted] = useDebouncedValue(search.trim(), 250);
  const query = { search: wanted || undefined, table, month };
  return (
    <Page title="Submissions" subtitle="Every file and form that changed the book, kept as it came.">
      <Section flush>
        <Group px="md" py="xs" gap="sm">
          <SearchBox label="Search file, sender or reason" value={search} onChange={setSearch} />
          <WithTables>
            {(tables) => (
              <NativeSelect
                aria-label="Table"
                data={[
                  { value: '', label: 'All tables' },
                  ...tables.map(({ name, title }) => ({ value: name, label: title })),
                ]}
                value={table ?? ''}
                onChange={(event) => setTable(event.currentTarget.value)}
              />
            )}
          </WithTables>
          <MonthSelect none="All months" value={month} onChange={setMonth} />
        </Group>
        <PagedTable
          name="Submissions"
          columns={COLUMNS}
          filters={query}
          load={(page) => client.GET('/api/submissions', { params: { query: { ...query, ...page } } })}
          empty={(query.search ?? table ?? month) ? 'No submission matches.' : 'Nothing has been filed yet.'}
        />
      </Section>
    </Page>
  );
}
