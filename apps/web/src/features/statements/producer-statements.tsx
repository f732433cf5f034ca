import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { client, type Schema } from '../../api';
import { PagedTable, SearchBox, Section, type Column } from '../../ui';
import { FormatButtons, type Format, type Shown } from './formats';

type Producer = Schema<'ProducerListing'>;

export function ProducerStatements({ shown }: { shown: Shown }): ReactNode {
  const { order, month, revision } = shown;
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed.trim(), 250);

  const downloads = (producer: Producer, payment: 'final' | 'partial', formats: Format[]): ReactNode => (
    <FormatButtons
      name={`${producer.name} at ${producer.reportName}, ${payment} payment`}
      formats={formats}
      file={(format) =>
        client.GET('/api/orders/{order}/months/{month}/producer-statements/{producerId}', {
          params: {
            path: { order, month, producerId: producer.producerId },
            query: { reportId: producer.reportId, revision, payment, format },
          },
          parseAs: 'blob',
        })
      }
    />
  );
  const columns: Column<Producer>[] = [
    { header: 'Producer', value: (each) => each.producerId },
    { header: 'Name', value: (each) => each.name },
    { header: 'Report', value: (each) => `${each.reportName} (${each.reportId})` },
    { header: 'Pounds', kind: 'figure', value: (each) => each.pounds },
    { header: 'Partial payment', render: (each) => each.hasPartial && downloads(each, 'partial', ['pdf']), width: 130 },
    { header: 'Final payment', render: (each) => downloads(each, 'final', ['pdf', 'xlsx', 'csv']), width: 240 },
  ];

  return (
    <Section
      title="One producer’s statement"
      actions={<SearchBox label="Find a producer" value={typed} onChange={setTyped} />}
      flush
    >
      <PagedTable
        name="Producers’ statements"
        columns={columns}
        pageSize={15}
        filters={[shown, search]}
        load={({ offset, limit }) =>
          client.GET('/api/orders/{order}/months/{month}/producer-statements', {
            params: { path: { order, month }, query: { offset, limit, revision, search: search || undefined } },
          })
        }
        empty={search ? 'No producer has that name or identifier.' : 'No producer has a statement this month.'}
      />
    </Section>
  );
}
