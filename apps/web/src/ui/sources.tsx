import { Anchor, Group } from '@mantine/core';
import { formatFigure, type Source } from '@milkpool/figures';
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

const SHOWN_AT_FIRST = 8;

export function Sources({ sources }: { sources: readonly Source[] }): ReactNode {
  const [all, setAll] = useState(false);
  const shown = all ? sources : sources.slice(0, SHOWN_AT_FIRST);
  return (
    <Group gap="2px 1rem">
      {shown.map((source, index) => (
        <SourceLink key={index} source={source} />
      ))}
      {shown.length < sources.length && (
        <Anchor component="button" type="button" onClick={() => setAll(true)}>
          and {formatFigure(sources.length - shown.length)} more
        </Anchor>
      )}
    </Group>
  );
}
