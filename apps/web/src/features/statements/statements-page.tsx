import { NativeSelect } from '@mantine/core';
import { formatMonth, isMonth, monthOf } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import { Empty, Loaded, MonthSelect, Page, Section, useGo, useOrder, useSearchParam, useToday } from '../../ui';
import { DocumentTable } from './document-table';
import type { Shown } from './formats';
import { HandlerDocuments } from './handler-documents';
import { ProducerStatements } from './producer-statements';

export default function StatementsPage(): ReactNode {
  const order = useOrder();
  const months = api.useQuery('get', '/api/orders/{order}/months', {
    params: { path: { order }, query: { limit: 5000 } },
  });
  return <Loaded query={months}>{({ items }) => <MonthPage closed={items} />}</Loaded>;
}

/** `closed` is newest first. */
function MonthPage({ closed }: { closed: Schema<'ClosedMonth'>[] }): ReactNode {
  const order = useOrder();
  const today = useToday();
  const go = useGo();
  const [wantedMonth = ''] = useSearchParam('month');
  const [wantedRevision, chooseRevision] = useSearchParam('revision');
  const [handler] = useSearchParam('handler');

  const month = isMonth(wantedMonth) ? wantedMonth : (closed[0]?.month ?? monthOf(today));
  const latest = closed.find((each) => each.month === month)?.revision ?? 0;
  const revisions = Array.from({ length: latest }, (_, index) => latest - index);
  const revision = revisions.find((each) => String(each) === wantedRevision) ?? revisions[0];

  const actions = (
    <>
      {revisions.length > 1 && (
        <NativeSelect
          aria-label="Revision"
          data={revisions.map((each) => ({ value: String(each), label: `Revision ${each}` }))}
          value={String(revision)}
          onChange={(event) => chooseRevision(event.currentTarget.value)}
        />
      )}
      <MonthSelect value={month} onChange={(next) => go({ to: '/documents', search: { month: next, handler } })} />
    </>
  );
  return (
    <Page
      title="Statements"
      subtitle={`Announcements and statements for the milk of ${formatMonth(month)}.`}
      actions={actions}
    >
      <Documents shown={{ order, month, revision }} />
    </Page>
  );
}

function Documents({ shown }: { shown: Shown }): ReactNode {
  const { order, month, revision } = shown;
  const listing = api.useQuery('get', '/api/orders/{order}/months/{month}/documents', {
    params: { path: { order, month }, query: { revision } },
  });
  return (
    <Loaded query={listing}>
      {({ documents }) => (
        <>
          <Section title="Announcements" flush>
            <DocumentTable
              name="Announcements"
              shown={shown}
              documents={documents.filter(({ handlerId }) => handlerId === null)}
              empty="No price is known for this month yet."
            />
          </Section>
          {documents.some(({ handlerId }) => handlerId !== null) && (
            <HandlerDocuments shown={shown} documents={documents} />
          )}
          {revision === undefined ? (
            <Section flush>
              <Empty>Statements are made when the month is closed.</Empty>
            </Section>
          ) : (
            <ProducerStatements shown={shown} />
          )}
        </>
      )}
    </Loaded>
  );
}
