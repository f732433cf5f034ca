import type { ReactNode } from 'react';
import { api, client } from '../../api';
import { DownloadButton } from '../../ui';
import type { Period } from './period';

/** A button for each of the month's documents of one kind. */
export function DocumentButtons({ order, month, kind, label }: Period & { kind: string; label: string }): ReactNode {
  const { data } = api.useQuery('get', '/api/orders/{order}/months/{month}/documents', {
    params: { path: { order, month } },
  });
  return data?.documents
    .filter((document) => document.kind === kind)
    .map(({ subject }) => {
      const params = { path: { order, month, kind }, query: { subject: subject ?? undefined } };
      return (
        <DownloadButton
          key={subject ?? kind}
          file={() => client.GET('/api/orders/{order}/months/{month}/documents/{kind}', { params, parseAs: 'blob' })}
        >
          {subject ? `${label}, ${subject}` : label}
        </DownloadButton>
      );
    });
}
