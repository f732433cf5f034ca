import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schema } from '../../api';
import { Cite, DataTable, Lines, Money, Section, Steps, type Column } from '../../ui';
import { handlerColumn, type HandlerNames } from './handler-column';

// The credits that come off a handler's value, and so out of the pool.

type PlantCredit = Schema<'PlantCredit'>;
type HurricaneAccount = Schema<'HurricaneAccount'>;

const PLANT_COLUMNS: Column<PlantCredit>[] = [
  { header: 'Report', value: (credit) => credit.reportId },
  { header: 'Credit', value: ({ line }) => line.label },
  { header: 'Paragraph', value: ({ line }) => line.cite, render: ({ line }) => <Cite>{line.cite}</Cite> },
  { header: 'Eligible cwt', kind: 'figure', value: ({ line }) => line.quantity },
  { header: 'Per cwt', kind: 'figure', value: ({ line }) => line.rate },
  { header: 'Amount', kind: 'money', value: ({ line }) => line.amount, total: true },
];

interface PlantCreditsProps {
  credits: PlantCredit[];
  eligibleMilk: Schema<'EligibleMilk'>[];
  names: HandlerNames;
}

export function PlantCredits({ credits, eligibleMilk, names }: PlantCreditsProps): ReactNode {
  // A shipper does not see the receiving plant's utilization.
  const workingOf = ({ plantId, line, steps }: PlantCredit): ReactNode => {
    const eligible = eligibleMilk.find((each) => each.plantId === plantId);
    if (!eligible) return null;
    return (
      <Stack gap="sm">
        <Steps name={`Milk eligible at ${plantId}`} steps={eligible.steps} />
        {steps.length > 0 && <Steps name={line.label} steps={steps} />}
      </Stack>
    );
  };
  return (
    <Section flush title="Transportation and assembly credits" note="Each comes off the value of the report named.">
      <DataTable
        name="Transportation and assembly credits"
        columns={[handlerColumn(names), ...PLANT_COLUMNS]}
        rows={credits}
        detail={workingOf}
        empty="There are none."
      />
    </Section>
  );
}

const HURRICANE_COLUMNS: Column<HurricaneAccount>[] = [
  { header: 'Costs', kind: 'money', value: (account) => account.total, total: true },
  { header: 'Paid before', kind: 'money', value: (account) => account.paidBefore, total: true },
  { header: 'Paid this month', kind: 'money', value: (account) => account.paid, total: true },
  { header: 'Carried forward', kind: 'money', value: (account) => account.carriedForward, total: true },
];

interface HurricaneCostsProps {
  cap: Schema<'Line'>;
  accounts: HurricaneAccount[];
  names: HandlerNames;
}

export function HurricaneCosts({ cap, accounts, names }: HurricaneCostsProps): ReactNode {
  const note = (
    <>
      The month pays all handlers together no more than <Money value={cap.amount} />, {cap.cite}.
    </>
  );
  return (
    <Section flush title="Hurricane costs" note={note}>
      <DataTable
        name="Hurricane costs"
        columns={[handlerColumn(names), ...HURRICANE_COLUMNS]}
        rows={accounts}
        detail={({ handlerId, costs, total }) => <Lines name={`Costs of ${handlerId}`} lines={costs} total={total} />}
        empty="You have no costs on file."
      />
    </Section>
  );
}
