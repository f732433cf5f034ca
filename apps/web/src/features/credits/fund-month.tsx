import { Alert, Badge, Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schema } from '../../api';
import {
  DataTable,
  Facts,
  Figure,
  Lines,
  Money,
  Owed,
  Price,
  Section,
  shortDate,
  SourceLink,
  Sources,
  Stat,
  Stats,
  Steps,
  type Column,
} from '../../ui';
import { handlerColumn, type HandlerNames } from './handler-column';

type Fund = Schema<'CreditFundView'>;
type Claim = Schema<'CreditClaim'>;

const STAGES = { preliminary: 'Preliminary', recalculated: 'Recalculated', final: 'At the final proration' };

const ACCOUNT_COLUMNS: Column<Schema<'FundAccount'>>[] = [
  { header: 'Assessed', kind: 'money', value: (row) => row.assessed, total: true },
  { header: 'Credits due', kind: 'money', value: (row) => row.due, total: true },
  {
    header: 'Paid in the revision before',
    kind: 'money',
    value: (row) => row.paidBefore,
    total: true,
    shown: (rows) => rows.some(({ paidBefore }) => paidBefore !== null),
  },
  { header: 'Credits paid', kind: 'money', value: (row) => row.paid, total: true },
  { header: 'Net', kind: 'money', value: (row) => row.net, render: (row) => <Owed value={row.net} />, total: true },
];

const CLAIM_COLUMNS: Column<Claim>[] = [
  { header: 'Plant', value: (claim) => claim.plantId },
  {
    header: 'From',
    value: (claim) => claim.originName,
    render: ({ originName, disallowance }) => (
      <Group gap="xs">
        {originName}
        {disallowance && <Badge color="red">Disallowed</Badge>}
      </Group>
    ),
  },
  { header: 'Miles', kind: 'figure', value: (claim) => claim.miles },
  { header: 'Claimed lb', kind: 'figure', value: (claim) => claim.claimedLb, total: true },
  { header: 'Offset same day', kind: 'figure', value: (claim) => claim.offsetLb, total: true },
  { header: 'Per cwt', kind: 'figure', value: (claim) => claim.line.rate },
  { header: 'Due', kind: 'money', value: (claim) => (claim.disallowance ? '0.00' : claim.line.amount), total: true },
];

const REJECTED_COLUMNS: Column<Schema<'RejectedClaim'>>[] = [
  { header: 'Plant', value: (row) => row.plantId },
  { header: 'Pounds', kind: 'figure', value: (row) => row.pounds },
  { header: 'Why', value: (row) => row.reason },
  { header: 'First row', render: (row) => <SourceLink source={row.source} /> },
];

function ClaimWorking({ line, steps, disallowance }: Claim): ReactNode {
  const working = (
    <>
      <Figure value={line.quantity} /> cwt × <Price value={line.rate} /> = <Money value={line.amount} />, to the cent
    </>
  );
  return (
    <Stack gap="sm">
      {disallowance && (
        <Alert color="red">
          Disallowed on {shortDate(disallowance.disallowedOn)}, after notice on {shortDate(disallowance.noticedOn)}:{' '}
          {disallowance.reason}
        </Alert>
      )}
      <Steps name={line.label} steps={steps} />
      <Facts facts={{ Credit: working, 'First load and distance': <Sources sources={line.sources ?? []} /> }} />
    </Stack>
  );
}

function Headline({ totals, assessmentRate, mileageRate, proration }: Fund): ReactNode {
  return (
    <Stats>
      <Stat label="Assessment" note="Per hundredweight of Class I">
        <Price value={assessmentRate} />
      </Stat>
      <Stat label="Mileage rate" note="Per hundredweight and mile">
        <Price value={mileageRate} />
      </Stat>
      {totals && (
        <Stat
          label="Available"
          note={
            <>
              With <Money value={totals.openingBalance} /> brought forward
            </>
          }
        >
          <Money value={totals.available} />
        </Stat>
      )}
      <Stat label="Claims paid at" note={`${STAGES[proration.stage]}, ${proration.cite}`}>
        <Figure value={proration.paidPct} suffix="%" />
      </Stat>
      {totals && (
        <Stat label="Left in the fund">
          <Money value={totals.closingBalance} />
        </Stat>
      )}
    </Stats>
  );
}

export function FundMonth({ fund, names }: { fund: Fund; names: HandlerNames }): ReactNode {
  const { kind, title, accounts, assessments, claims, rejected } = fund;
  const assessmentsOf = ({ handlerId, assessed }: Schema<'FundAccount'>): ReactNode => {
    const lines = assessments.filter((each) => each.handlerId === handlerId).map(({ line }) => line);
    return <Lines name={`Assessments of ${handlerId}`} lines={lines} total={assessed} />;
  };
  return (
    <>
      <Headline {...fund} />
      <Section flush title={title} note="Each handler's credits are offset against its assessment.">
        <DataTable
          name={title}
          columns={[handlerColumn(names), ...ACCOUNT_COLUMNS]}
          rows={accounts}
          detail={assessmentsOf}
          empty="There is no assessment and no claim."
        />
      </Section>
      <Section flush title={`Claims for ${kind} credits`} note="Open a claim for its working.">
        <DataTable
          name={`Claims for ${kind} credits`}
          columns={[handlerColumn(names), ...CLAIM_COLUMNS]}
          rows={claims}
          detail={(claim) => <ClaimWorking {...claim} />}
          empty="No eligible milk is claimed."
        />
      </Section>
      {rejected.length > 0 && (
        <Section flush title={`Not eligible for ${kind} credits`}>
          <DataTable
            name={`Not eligible for ${kind} credits`}
            columns={[handlerColumn(names), ...REJECTED_COLUMNS]}
            rows={rejected}
            empty="There is none."
          />
        </Section>
      )}
    </>
  );
}
