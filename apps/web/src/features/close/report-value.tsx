import type { Line } from '@milkpool/figures';
import type { ReactNode } from 'react';
import type { Schema } from '../../api';
import { Lines, Section } from '../../ui';
import type { ClosedMonthKey } from './closed-month';
import { Explanation } from './explanation';

export function ReportValue({
  report,
  closed,
}: {
  report: Schema<'ReportResult'>;
  closed?: ClosedMonthKey;
}): ReactNode {
  const { reportId, valueLines, value, producerValueLines, producerValue, cooperativeTransfers } = report;
  const explain = (line: Line): ReactNode => <Explanation line={line} scope={{ closed, report }} />;
  return (
    <>
      <Section
        title="Value of milk"
        note="What the handler made of it, at class prices. Open a line to follow it."
        flush
      >
        <Lines name={`Value of ${reportId}`} lines={valueLines} total={value} explain={explain} />
      </Section>
      <Section title="Less what producers are paid" note="The same milk at the announced price." flush>
        <Lines
          name={`Producer value of ${reportId}`}
          lines={producerValueLines}
          total={producerValue}
          explain={explain}
        />
      </Section>
      <Section title="Assessments" note="Owed to the other funds." flush>
        <Lines
          name={`Assessments of ${reportId}`}
          lines={[report.adminAssessment, report.marketingService]}
          explain={explain}
        />
      </Section>
      {cooperativeTransfers.map((transfer) => (
        <Section
          key={transfer.plantId}
          title={`Owed to cooperative ${transfer.cooperativeId} for milk from ${transfer.plantId}`}
          note="In the classes in which it was used, before any partial payment."
          flush
        >
          <Lines
            name={`Milk from ${transfer.plantId}`}
            lines={transfer.lines}
            total={transfer.value}
            explain={explain}
          />
        </Section>
      ))}
    </>
  );
}
