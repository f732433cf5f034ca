import { Checkbox, Code, Group, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { isDate } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { client, type Schema } from '../../api';
import {
  DateInput,
  Facts,
  Page,
  PagedTable,
  SearchBox,
  Section,
  useOrder,
  useSearchParam,
  type Column,
} from '../../ui';
import { inWords } from '../calculators/words';

const COLUMNS: Column<Schema<'LogEntry'>>[] = [
  { header: 'Entry', value: ({ id }) => id },
  { header: 'When', kind: 'time', value: ({ recordedAt }) => recordedAt },
  { header: 'Who', value: ({ actor }) => actor },
  { header: 'Action', value: ({ action }) => action },
  { header: 'What', value: ({ subject }) => subject },
  { header: 'Why', value: ({ reason }) => reason },
];

function asText(value: unknown): string {
  if (Array.isArray(value)) return value.map(asText).join(', ');
  if (typeof value !== 'object' || value === null) return String(value);
  return Object.entries(value)
    .map(([name, each]) => `${inWords(name)}: ${asText(each)}`)
    .join('; ');
}

function details({ role, detail, hash }: Schema<'LogEntry'>): ReactNode {
  const given = Object.entries(detail).filter(([, value]) => value !== null && asText(value) !== '');
  const facts = Object.fromEntries(given.map(([name, value]) => [inWords(name), asText(value)]));
  return <Facts facts={{ Role: role, ...facts, Hash: <Code>{hash}</Code> }} />;
}

const whenValid = (date: string | undefined): string | undefined => (date && isDate(date) ? date : undefined);

export default function LogPage(): ReactNode {
  const order = useOrder();
  const [typed = '', setTyped] = useSearchParam('search');
  const [search] = useDebouncedValue(typed.trim(), 200);
  const [from, setFrom] = useSearchParam('from');
  const [through, setThrough] = useSearchParam('through');
  const [only, setOnly] = useSearchParam('only');
  const query = {
    search: search || undefined,
    from: whenValid(from),
    through: whenValid(through),
    order: only ? order : undefined,
  };
  const filters = (
    <Group gap="sm">
      <Checkbox
        label={`Only order ${order}`}
        checked={!!only}
        onChange={({ target }) => setOnly(target.checked ? 'order' : null)}
      />
      <Text c="dimmed" ml="sm">
        from
      </Text>
      <DateInput aria-label="From" value={from} onChange={setFrom} />
      <Text c="dimmed">through</Text>
      <DateInput aria-label="Through" value={through} onChange={setThrough} />
      <SearchBox label="Who, what or why" value={typed} onChange={setTyped} />
    </Group>
  );
  return (
    <Page title="Change log" subtitle="Every change to the books. Each entry's hash covers the one before.">
      <Section title="Entries" note="Newest first." actions={filters} flush>
        <PagedTable
          name="Change log"
          columns={COLUMNS}
          filters={query}
          load={(page) => client.GET('/api/log', { params: { query: { ...page, ...query } } })}
          rowKey={({ id }) => id}
          detail={details}
          empty="No entry matches."
        />
      </Section>
    </Page>
  );
}
