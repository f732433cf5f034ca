import { Alert, Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { client, type Schema } from '../../api';
import { DataTable, Empty, JobProgress, Section, useCan, useJob } from '../../ui';
import type { Period } from '../credits/period';
import { checkColumns } from './checks-table';

const COLUMNS = checkColumns();

export function DraftChecks({ period: path, digest }: { period: Period; digest: string }): ReactNode {
  const run = useJob(() => client.POST('/api/orders/{order}/months/{month}/draft-checks', { params: { path } }));
  const drafted = (run.job as Schema<'DraftChecksJob'> | undefined)?.result;
  const button = useCan('operate') && !drafted && (
    <Button variant="default" loading={run.running} onClick={() => run.start()}>
      List the checks
    </Button>
  );
  return (
    <>
      <JobProgress run={run} />
      {drafted && drafted.digest !== digest && (
        <Alert color="yellow" p="sm">
          These checks follow what has been filed since this draft. Run the draft again.
        </Alert>
      )}
      <Section title="Minimum payments to producers" note="As they would be at this price." actions={button} flush>
        {drafted ? (
          <DataTable
            name={`Draft checks ${path.month}`}
            columns={COLUMNS}
            rows={drafted.checks}
            empty="There is no producer milk."
          />
        ) : (
          <Empty>Staff can list each producer’s check before the close.</Empty>
        )}
      </Section>
    </>
  );
}
