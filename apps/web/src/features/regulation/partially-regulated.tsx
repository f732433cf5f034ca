import { formatDate, formatMonth } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import { Empty, Lines, Loaded, Section, Steps } from '../../ui';
import { AllocationTable } from '../close/allocation';
import { FiledTable } from '../credits/filed-table';
import type { Period } from '../credits/period';

export function PlantPayment({ plant }: { plant: Schema<'PartiallyRegulatedResult'> }): ReactNode {
  const { plantId, option, allocation, owedElsewhere } = plant;
  const dates = `The payment is due by ${formatDate(plant.due)}, and the assessment by ${formatDate(plant.assessmentDue)}.`;
  const others = owedElsewhere
    ? [{ ...owedElsewhere.line, label: `${owedElsewhere.line.label}: owed to order ${owedElsewhere.order}` }]
    : [];
  return (
    <Section flush title={`${plant.name} (${plantId}), under § 1000.76(${option})`} note={dates}>
      <Steps name={`Sales of ${plantId}`} steps={plant.steps} />
      {allocation.length > 0 && <AllocationTable rows={allocation} />}
      <Lines name={`Payment of ${plantId}`} lines={plant.lines} total={plant.amount} totalLabel="Due to the fund" />
      <Lines name={`Other amounts of ${plantId}`} lines={[plant.adminAssessment, ...others]} />
    </Section>
  );
}

function Nothing({ children }: { children: ReactNode }): ReactNode {
  return (
    <Section flush>
      <Empty>{children}</Empty>
    </Section>
  );
}

function Billed(period: Period): ReactNode {
  const billed = api.useQuery('get', '/api/orders/{order}/months/{month}/partially-regulated', {
    params: { path: period },
  });
  const none = <Nothing>No partially regulated plant reported for {formatMonth(period.month)}.</Nothing>;
  return (
    <Loaded query={billed}>
      {({ plants }) =>
        plants.length === 0 ? none : plants.map((plant) => <PlantPayment key={plant.plantId} plant={plant} />)
      }
    </Loaded>
  );
}

export function PartiallyRegulated({ period, isOpen }: { period: Period; isOpen: boolean }): ReactNode {
  return (
    <>
      {isOpen ? (
        <Nothing>These plants are billed when the month is closed. A draft shows what they will owe.</Nothing>
      ) : (
        <Billed {...period} />
      )}
      <FiledTable
        table="plant_elections"
        {...period}
        title="Elections"
        note="A plant with no row pays under § 1000.76(a)."
        empty="No plant has made an election for this month."
      />
    </>
  );
}
