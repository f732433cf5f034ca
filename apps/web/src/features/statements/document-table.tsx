import type { ReactNode } from 'react';
import { client, type Schema } from '../../api';
import { DataTable, type Column } from '../../ui';
import { FormatButtons, type Shown } from './formats';

type Listing = Schema<'DocumentListing'>;

interface DocumentTableProps {
  name: string;
  shown: Shown;
  documents: Listing[];
  empty: string;
}

function subjectOf({ subject, subjectName }: Listing): string | null {
  return subject === null ? null : `${subjectName} (${subject})`;
}

export function DocumentTable({ name, shown, documents, empty }: DocumentTableProps): ReactNode {
  const { order, month, revision } = shown;
  const downloads = (listing: Listing): ReactNode => (
    <FormatButtons
      name={[listing.title, subjectOf(listing)].filter(Boolean).join(', ')}
      formats={listing.formats}
      file={(format) =>
        client.GET('/api/orders/{order}/months/{month}/documents/{kind}', {
          params: {
            path: { order, month, kind: listing.kind },
            query: { subject: listing.subject ?? undefined, revision, format },
          },
          parseAs: 'blob',
        })
      }
    />
  );
  const columns: Column<Listing>[] = [
    { header: 'Document', value: (listing) => listing.title },
    ...(documents.some(({ subject }) => subject !== null) ? [{ header: 'For', value: subjectOf }] : []),
    { header: 'Download', render: downloads, width: 240 },
  ];
  return <DataTable name={name} columns={columns} rows={documents} empty={empty} pageSize={25} />;
}
