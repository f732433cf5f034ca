import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { client, type Schema } from '../../api';
import { DownloadButton, Section, useSearchParam } from '../../ui';
import { DocumentTable } from './document-table';
import type { Shown } from './formats';

/** One handler's documents at a time. A handler's own user is offered no other. */
export function HandlerDocuments({
  shown,
  documents,
}: {
  shown: Shown;
  documents: Schema<'DocumentListing'>[];
}): ReactNode {
  const { order, month, revision } = shown;
  const [wanted, choose] = useSearchParam('handler');
  const handlers = [...new Set(documents.flatMap(({ handlerId }) => handlerId ?? []))].map((id) => {
    const name = documents.find(({ handlerId, subject }) => handlerId === id && subject === id)?.subjectName;
    return { value: id, label: name ? `${name} (${id})` : id };
  });
  const handlerId = (handlers.find(({ value }) => value === wanted) ?? handlers[0])?.value;

  const actions = handlerId !== undefined && (
    <>
      {handlers.length > 1 && (
        <NativeSelect
          aria-label="Handler"
          maw={360}
          data={handlers}
          value={handlerId}
          onChange={(event) => choose(event.currentTarget.value)}
        />
      )}
      <DownloadButton
        file={() =>
          client.GET('/api/orders/{order}/months/{month}/handlers/{handlerId}/documents', {
            params: { path: { order, month, handlerId }, query: { revision } },
            parseAs: 'blob',
          })
        }
      >
        Download all (ZIP)
      </DownloadButton>
    </>
  );
  return (
    <Section title="Handler’s documents" actions={actions} flush>
      <DocumentTable
        name="Handler’s documents"
        shown={shown}
        documents={documents.filter((each) => each.handlerId === handlerId)}
        empty="This month has no statement for you."
      />
    </Section>
  );
}
