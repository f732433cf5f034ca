import { Alert } from '@mantine/core';
import type { ReactNode } from 'react';
import { PageLink } from '../../ui';

/** Says why some interest is not shown. It shows nothing when every problem is null. */
export function MissingRates({ problems = [] }: { problems?: readonly (string | null)[] }): ReactNode {
  const distinct = [...new Set(problems)].filter((problem) => problem !== null);
  if (distinct.length === 0) return null;
  return (
    <Alert color="yellow" title="Some interest cannot be worked out">
      {distinct.map((problem) => (
        <div key={problem}>{problem}</div>
      ))}
      <PageLink to="/interest-rates">Interest rates</PageLink>
    </Alert>
  );
}
