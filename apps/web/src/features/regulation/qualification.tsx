import { Badge, Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { api, type Schema } from '../../api';
import { Cite, DataTable, Loaded, Section, useCan, type Column } from '../../ui';
import type { Period } from '../credits/period';
import { DepoolDialog, type Suggestion } from './depool-dialog';

type Test = Schema<'QualificationTest'>;

const OUTCOMES: Record<Test['outcome'], { label: string; color: string }> = {
  failed: { label: 'Failed', color: 'yellow' },
  met: { label: 'Met', color: 'green' },
  waived: { label: 'Waived', color: 'blue' },
  not_tested: { label: 'Not tested', color: 'gray' },
};

const COLUMNS: Column<Test>[] = [
  {
    header: 'Outcome',
    width: 110,
    value: ({ outcome }) => OUTCOMES[outcome].label,
    render: ({ outcome }) => <Badge color={OUTCOMES[outcome].color}>{OUTCOMES[outcome].label}</Badge>,
  },
  { header: 'Tested', value: ({ subject }) => subject },
  { header: 'Standard', value: ({ title }) => title },
  { header: 'Paragraph', value: ({ cite }) => cite, render: ({ cite }) => <Cite>{cite}</Cite> },
  { header: 'Figures', value: ({ detail }) => detail },
];

/** The milk whose removal would mend a failure. A plant that fails is a matter for the registry. */
function suggestionFor({ standard, outcome, handlerId, reportId, producerIds, missedByLb }: Test): Suggestion | null {
  if (outcome !== 'failed' || handlerId === null) return null;
  const whose = { handlerId, reportId: reportId ?? '' };
  if (producerIds.length > 0) return { ...whose, producers: producerIds.join(', ') };
  const isExcess = standard === 'diversion_pct' || standard === 'repooling_pct';
  return isExcess ? { ...whose, pounds: missedByLb ?? '' } : null;
}

export function Qualification(period: Period): ReactNode {
  const month = api.useQuery('get', '/api/orders/{order}/months/{month}/qualification', { params: { path: period } });
  const mayDepool = useCan('operate');
  const [marking, setMarking] = useState<Suggestion | null>(null);
  const action: Column<Test> = {
    header: 'Action',
    shown: (tests) => mayDepool && tests.some(suggestionFor),
    render: (test) =>
      suggestionFor(test) && (
        <Button variant="default" size="compact-xs" onClick={() => setMarking(suggestionFor(test))}>
          Take out
        </Button>
      ),
  };
  const mark = (
    <Button variant="default" onClick={() => setMarking({})}>
      Mark milk as not pooled
    </Button>
  );
  return (
    <Section
      flush
      title="Plants and milk"
      note="Tested on the book as it now stands. A failure changes no figure until staff act on it."
      actions={mayDepool && mark}
    >
      <Loaded query={month}>
        {({ tests }) => (
          <DataTable
            name="Pool qualification"
            columns={[...COLUMNS, action]}
            rows={tests}
            empty="Nothing is filed for this month that could be tested."
          />
        )}
      </Loaded>
      {marking && <DepoolDialog period={period} suggestion={marking} onClose={() => setMarking(null)} />}
    </Section>
  );
}
