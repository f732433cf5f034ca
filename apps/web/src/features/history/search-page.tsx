import { Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { api, client, type Schema } from '../../api';
import {
  DataTable,
  Empty,
  Loaded,
  Page,
  PagedTable,
  PageLink,
  SearchBox,
  Section,
  shortMonth,
  useSearchParam,
  type Column,
} from '../../ui';
import { checkAddress, reportAddress } from '../close/closed-month';

type Kind = Schema<'Party'>['kind'];

const KIND_NAMES: Record<Kind, string> = { handler: 'Handler', plant: 'Plant', producer: 'Producer' };

/** The server sends no more. */
const MOST_MATCHES = 50;

function isKind(text: string | undefined): text is Kind {
  return text !== undefined && Object.hasOwn(KIND_NAMES, text);
}

function Matches({ text }: { text: string }): ReactNode {
  const parties = api.useQuery('get', '/api/parties', { params: { query: { text } } });
  const columns: Column<Schema<'Party'>>[] = [
    { header: 'Kind', width: 110, value: ({ kind }) => KIND_NAMES[kind] },
    {
      header: 'Identifier',
      width: 160,
      value: ({ id }) => id,
      render: ({ kind, id }) => (
        <PageLink to="/search" search={{ text, kind, party: id }}>
          {id}
        </PageLink>
      ),
    },
    { header: 'Name', value: ({ name }) => name },
  ];
  return (
    <Loaded query={parties}>
      {(rows) => (
        <>
          {rows.length >= MOST_MATCHES && (
            <Text c="dimmed" px="md" py="xs">
              These are the first {rows.length}. Type more to narrow them.
            </Text>
          )}
          <DataTable
            name="Matches"
            columns={columns}
            rows={rows}
            ordered
            empty="No handler, plant or producer matches."
          />
        </>
      )}
    </Loaded>
  );
}

function Months({ kind, party }: { kind: Kind; party: string }): ReactNode {
  const ofProducer = kind === 'producer';
  const columns: Column<Schema<'PartyMonth'>>[] = [
    {
      header: 'Month',
      kind: 'month',
      value: ({ month }) => month,
      render: (row) => {
        const address = ofProducer ? checkAddress(row, row.reportId, party) : reportAddress(row, row.reportId);
        return (
          <PageLink {...address} search={{ ...address.search, order: row.order }}>
            {shortMonth(row.month)}
          </PageLink>
        );
      },
    },
    { header: 'Order', value: ({ order }) => order },
    { header: 'Revision', value: ({ revision }) => revision },
    { header: 'Report', value: ({ reportId }) => reportId },
    { header: 'Handler', value: ({ handlerId }) => handlerId },
    { header: 'Producer milk, lb', kind: 'figure', value: ({ pounds }) => pounds },
    { header: ofProducer ? 'Gross' : 'Value of milk', kind: 'money', value: ({ value }) => value },
    { header: ofProducer ? 'Final payment' : 'Net due the fund', kind: 'money', value: ({ net }) => net },
  ];
  return (
    <Section title={`${KIND_NAMES[kind]} ${party}`} note="Each closed month, in its latest revision." flush>
      <PagedTable
        name={`${KIND_NAMES[kind]} ${party} by month`}
        columns={columns}
        filters={[kind, party]}
        load={(page) => client.GET('/api/parties/months', { params: { query: { ...page, kind, party } } })}
        empty="It has no report or check in any closed month."
      />
    </Section>
  );
}

export default function SearchPage(): ReactNode {
  const [typed = '', setTyped] = useSearchParam('text');
  const [text] = useDebouncedValue(typed.trim(), 200);
  const [kind] = useSearchParam('kind');
  const [party] = useSearchParam('party');
  return (
    <Page title="Search" subtitle="Follow a handler, plant or producer across months.">
      <SearchBox label="Identifier or name" value={typed} onChange={setTyped} />
      {isKind(kind) && party && <Months kind={kind} party={party} />}
      <Section title="Matches" flush>
        {text ? <Matches text={text} /> : <Empty>Type part of an identifier or name.</Empty>}
      </Section>
    </Page>
  );
}
