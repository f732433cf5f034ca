import { Anchor, Group, VisuallyHidden } from '@mantine/core';
import { formatFigure, groupBy, type NonEmpty, type Source } from '@milkpool/figures';
import { useState, type ReactNode } from 'react';
import { PageLink } from './address';

/** A link to the row of the file that a figure or a finding came from. */
export function SourceLink({ source }: { source: Omit<Source, 'row'> & { row?: number } }): ReactNode {
  return (
    <PageLink to="/submissions/$id" params={{ id: source.submissionId }} search={{ row: source.row }}>
      {source.row === undefined ? source.file : `${source.file}, row ${source.row}`}
    </PageLink>
  );
}

const SHOWN_AT_FIRST = 20;

function RowsOfFile({ sources }: { sources: NonEmpty<Source> }): ReactNode {
  const [all, setAll] = useState(false);
  const [{ submissionId, file }] = sources;
  const rows = [...new Set(sources.map(({ row }) => row))].sort((a, b) => a - b);
  if (rows.length === 1) return <SourceLink source={sources[0]} />;
  const shown = all ? rows : rows.slice(0, SHOWN_AT_FIRST);
  return (
    <Group gap="2px 10px">
      <span>{file}, rows</span>
      {shown.map((row) => (
        <PageLink key={row} to="/submissions/$id" params={{ id: submissionId }} search={{ row }}>
          <VisuallyHidden>{file}, row </VisuallyHidden>
          {row}
        </PageLink>
      ))}
      {shown.length < rows.length && (
        <Anchor component="button" type="button" onClick={() => setAll(true)}>
          and {formatFigure(rows.length - shown.length)} more
        </Anchor>
      )}
    </Group>
  );
}

export function Sources({ sources }: { sources: readonly Source[] }): ReactNode {
  return (
    <Group gap="2px 1.5rem">
      {[...groupBy(sources, ({ submissionId }) => submissionId)].map(([id, ofFile]) => (
        <RowsOfFile key={id} sources={ofFile} />
      ))}
    </Group>
  );
}
