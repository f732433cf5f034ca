import { Divider } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schema } from '../../api';
import { Grid, Section, shortDate, SourceLink, Steps, type Column } from '../../ui';

type Quote = Schema<'ProductQuote'>;

const ORIGINS: Record<Quote['origin'], string> = {
  equivalent: 'Equivalent price, § 1000.54',
  entered: 'Entered by staff',
  shipped: 'Shipped history',
  announcement: "USDA's announcement",
  weekly: 'Weekly reports',
};

function Origin({ quote: { origin, reason, source } }: { quote: Quote }): ReactNode {
  return (
    <>
      {ORIGINS[origin]}
      {reason && `: ${reason}`} {source && <SourceLink source={source} />}
    </>
  );
}

const SURVEY_COLUMNS: Column<Quote>[] = [
  { header: 'Product', value: (quote) => quote.name },
  { header: 'Taken from', render: (quote) => <Origin quote={quote} /> },
  { header: 'The same in', value: (quote) => quote.confirmedBy.map((origin) => ORIGINS[origin]).join('; ') },
  { header: 'Per pound', kind: 'figure', value: (quote) => quote.price },
];

interface WorkingsProps {
  title: string;
  workings: { survey: Quote[]; weeks: string[]; steps: Schema<'Step'>[] };
}

/** From a survey's four prices to the prices announced. */
export function Workings({ title, workings: { survey, weeks, steps } }: WorkingsProps): ReactNode {
  return (
    <Section title={title} note={`From the survey of the weeks ending ${weeks.map(shortDate).join('; ')}.`} flush>
      <Grid name={`${title}: survey`} columns={SURVEY_COLUMNS} rows={survey} />
      <Divider mt="sm" />
      <Steps name={`${title}: steps`} steps={steps} />
    </Section>
  );
}
