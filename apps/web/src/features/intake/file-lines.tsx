import { Button } from '@mantine/core';
import { keepPreviousData } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { api, type Schema } from '../../api';
import { Grid, Loaded, PageLink, Section, type Column } from '../../ui';

type Line = Schema<'FileLines'>['lines'][number];

const LINES = 20;
const LINES_BEFORE = 5;

/** A submitted file as it was sent, a stretch at a time, starting near the marked row. */
export function FileLines({ id, marked }: { id: number; marked?: number }): ReactNode {
  const [from, setFrom] = useState(Math.max(1, (marked ?? 1) - LINES_BEFORE));
  const params = { path: { id }, query: { from, limit: LINES } };
  const query = api.useQuery('get', '/api/submissions/{id}/lines', { params }, { placeholderData: keepPreviousData });
  const { hasEarlier, hasLater, lines = [] } = query.data ?? {};

  const rowNumber: Column<Line> = {
    header: 'Row',
    kind: 'figure',
    width: 1,
    render: ({ number }) => (
      <PageLink to="/submissions/$id" params={{ id }} search={{ row: number }}>
        {number}
      </PageLink>
    ),
  };
  const paging = (
    <>
      <Button variant="default" disabled={!hasEarlier} onClick={() => setFrom(Math.max(1, from - LINES))}>
        Earlier rows
      </Button>
      <Button variant="default" disabled={!hasLater} onClick={() => setFrom((lines.at(-1)?.number ?? from) + 1)}>
        Later rows
      </Button>
    </>
  );
  return (
    <Section title="The file as it was sent" actions={(hasEarlier || hasLater) && paging} flush>
      <Loaded query={query}>
        {({ headings }) => (
          <Grid
            name="The file"
            columns={[
              rowNumber,
              ...headings.map((header, at): Column<Line> => ({
                header: header || '–',
                value: ({ cells }) => cells[at],
              })),
            ]}
            rows={lines}
            rowStyle={({ number }) => (number === marked ? 'marked' : undefined)}
          />
        )}
      </Loaded>
    </Section>
  );
}
