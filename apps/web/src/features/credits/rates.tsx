import { Alert, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schema } from '../../api';
import { LinkButton, Section, shortDate, Steps, useCan } from '../../ui';
import { DocumentButtons } from './document-buttons';

export function Rates({
  rates: { order, month, announcedBy, funds, missing },
}: {
  rates: Schema<'CreditRates'>;
}): ReactNode {
  const maySet = useCan('operate');
  return (
    <>
      {missing && <Alert color="yellow">{missing}</Alert>}
      {funds.map(({ kind, title, terms, dates }) => (
        <Section
          flush
          key={kind}
          title={title}
          note={
            `Announced by ${shortDate(announcedBy)}. Assessments are due ${shortDate(dates.toFund)}, credits ` +
            `${shortDate(dates.fromFund)}, and adjusted requests ${shortDate(dates.adjustedRequests)}.`
          }
        >
          <Steps name={`Rates: ${title}`} steps={terms} />
        </Section>
      ))}
      <Group gap="xs">
        <DocumentButtons order={order} month={month} kind="credit-rates" label="Announcement" />
        {maySet && (
          <LinkButton to="/tables/$table" params={{ table: 'settings' }} search={{ search: 'credit' }}>
            Set a rate
          </LinkButton>
        )}
      </Group>
    </>
  );
}
