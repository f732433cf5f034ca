import { formatCount } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, asApiError, client, dataOf, type Schema } from '../../api';
import {
  ConfirmButton,
  DownloadButton,
  Facts,
  Loaded,
  Page,
  PageLink,
  Section,
  shortMonth,
  shortTime,
  useCan,
  usePathParam,
  useSearchParam,
} from '../../ui';
import { FileLines } from './file-lines';
import { FindingsTable } from './findings-table';
import { SourceRow } from './source-row';

type Submission = Schema<'SubmissionDetail'>;

const ORIGINS = { book: 'in a book', command: 'by command', upload: 'by upload', form: 'by form' };

function Actions({ submission: { id, sha256 } }: { submission: Submission }): ReactNode {
  const params = { path: { id } };
  const mayFile = useCan('file');
  if (sha256 === null) return null;
  return (
    <>
      <DownloadButton file={() => client.GET('/api/submissions/{id}/file', { params, parseAs: 'blob' })}>
        Original file
      </DownloadButton>
      {mayFile && (
        <ConfirmButton
          label="Withdraw all"
          title={`Withdraw submission ${id}?`}
          done="Its rows were withdrawn."
          danger
          withReason
          onConfirm={(reason) => dataOf(client.POST('/api/submissions/{id}/withdrawal', { params, body: { reason } }))}
        >
          All its rows stop counting. Rows that it replaced do not come back: import their file again for that.
        </ConfirmButton>
      )}
    </>
  );
}

function About({ submission }: { submission: Submission }): ReactNode {
  const { table, rows, sender, origin, receivedAt, reason, orders, months, sha256, replaced } = submission;
  const replacements = replaced.map(({ submissionId: id, file, what }) => (
    <div key={id}>
      {what} of{' '}
      <PageLink to="/submissions/$id" params={{ id }}>
        {file}, submission {id}
      </PageLink>
    </div>
  ));
  const facts = {
    Filed: (
      <>
        {formatCount(rows, 'row')} of{' '}
        <PageLink to="/tables/$table" params={{ table }}>
          {table}
        </PageLink>
      </>
    ),
    Received: `${shortTime(receivedAt)}, from ${sender}, ${ORIGINS[origin]}`,
    Reason: reason,
    Orders: orders.join(', ') || null,
    Months: months.map(shortMonth).join(', ') || null,
    [sha256 ? 'Replaces' : 'Withdraws']: replacements.length > 0 ? replacements : null,
    'SHA-256': sha256 && <code>{sha256}</code>,
  };
  return (
    <Section>
      <Facts facts={facts} />
    </Section>
  );
}

export default function SubmissionPage(): ReactNode {
  const id = Number(usePathParam('id'));
  const row = Number(useSearchParam('row')[0]) || undefined;
  const query = api.useQuery('get', '/api/submissions/{id}', { params: { path: { id } } });
  // A row can be a handler's own in a file that holds others' too.
  const rowOnly = row !== undefined && query.error !== null && asApiError(query.error).status === 404;
  return (
    <Page
      title={query.data?.file ?? `Submission ${id}`}
      subtitle={query.data && `Submission ${id}`}
      crumbs={[{ label: 'Submissions', to: '/submissions' }]}
      actions={query.data && <Actions submission={query.data} />}
    >
      {row !== undefined && <SourceRow id={id} row={row} />}
      {!rowOnly && (
        <Loaded query={query}>
          {(submission) => (
            <>
              <About submission={submission} />
              {submission.notices.length > 0 && (
                <Section title="Warnings when it was read" flush>
                  <FindingsTable findings={submission.notices} />
                </Section>
              )}
              {submission.sha256 && <FileLines key={`${id} ${row}`} id={id} marked={row} />}
            </>
          )}
        </Loaded>
      )}
    </Page>
  );
}
