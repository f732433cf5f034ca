import { Alert, Badge, Button } from '@mantine/core';
import { blocks, formatCount, formatMonth, monthOf, type Finding, type Month } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import {
  ErrorNotice,
  Findings,
  JobProgress,
  LinkButton,
  Loaded,
  Loading,
  Page,
  PageLink,
  Price,
  recently,
  Section,
  useCan,
  useOrder,
  useOrderStatus,
  useToday,
} from '../../ui';
import { MonthPicker, useChosenMonth } from './chosen-month';
import { CloseButtons } from './close-dialog';
import { Deadlines } from './deadlines';
import { DraftView } from './draft-view';
import { ExpectedReports } from './expected-reports';
import { GettingStarted } from './getting-started';
import { UnpaidHandlers } from './unpaid-handlers';
import { useDraft } from './use-draft';

type Status = Schema<'MonthStatus'>;

function StateBadge({ status: { revision, changedTables, request } }: { status: Status }): ReactNode {
  if (request) return <Badge color="yellow">Waiting for approval</Badge>;
  if (revision === null) return <Badge>Open</Badge>;
  return changedTables.length > 0 ? (
    <Badge color="yellow">Changed since the close</Badge>
  ) : (
    <Badge color="green">Closed</Badge>
  );
}

function Notices({ status: { month, revision, changedTables, request } }: { status: Status }): ReactNode {
  const closed = (
    <PageLink to="/months/$month" params={{ month }}>
      revision {revision}
    </PageLink>
  );
  return (
    <>
      {request && (
        <Alert color="yellow" p="sm">
          {request.requestedBy} asked {recently(request.requestedAt)} for this {revision ? 'revision' : 'close'}, at{' '}
          <Price value={request.price} />. Someone else approves it by running a draft and closing on the same figures.
        </Alert>
      )}
      {revision !== null && (
        <Alert color={changedTables.length > 0 ? 'yellow' : 'green'} p="sm">
          {changedTables.length > 0 ? (
            <>
              These tables have changed since {closed}: {changedTables.join(', ')}. A draft shows what a revision would
              bill.
            </>
          ) : (
            <>
              Nothing has changed since {closed}. To revise the month, first upload or correct the rows that were wrong.
            </>
          )}
        </Alert>
      )}
    </>
  );
}

function NotOver({ month }: { month: Month }): ReactNode {
  const { lastClosedMonth } = useOrderStatus();
  return (
    <Alert p="sm">
      {formatMonth(month)} is not over yet. Run a draft to see what its close still needs.{' '}
      {lastClosedMonth && (
        <PageLink to="/months/$month" params={{ month: lastClosedMonth }}>
          See the pool of {formatMonth(lastClosedMonth)}
        </PageLink>
      )}
    </Alert>
  );
}

function Blockers({ findings }: { findings: readonly Finding[] }): ReactNode {
  const count = findings.filter(blocks).length;
  if (count === 0) return null;
  return (
    <Section title={`${formatCount(count, 'thing')} to put right before the close`}>
      <Findings findings={findings.filter(blocks)} />
    </Section>
  );
}

function Filing({ status, findings }: { status: Status; findings: readonly Finding[] }): ReactNode {
  const warnings = findings.filter((finding) => !blocks(finding));
  const filed = status.reports.filter(({ lines }) => lines > 0).length;
  return (
    <>
      <Section title="Reports" note={`${filed} of ${status.reports.length} are in.`} flush>
        <ExpectedReports status={status} empty="No plant is pooled and no milk is delivered in this month." />
      </Section>
      {warnings.length > 0 && (
        <Section title={formatCount(warnings.length, 'warning')} note="They do not stop the close.">
          <Findings findings={warnings} />
        </Section>
      )}
    </>
  );
}

function MonthClose({ month }: { month: Month }): ReactNode {
  const params = { path: { order: useOrder(), month } };
  const { inUse } = useOrderStatus();
  const mayOperate = useCan('operate');
  const status = api.useQuery('get', '/api/orders/{order}/months/{month}/status', { params });

  const { run, reading, job, draft, overtaken } = useDraft(month, status.data?.revision ?? null);
  const figures = draft?.figures;
  // Until a month ends, its prices and reports cannot be in, nor the payments for the month before.
  const isEarly = month >= monthOf(useToday()) && status.data?.revision === null && !draft;
  const findings = isEarly ? [] : ((draft && !overtaken ? draft : status.data)?.findings ?? []);

  const actions = (
    <>
      <MonthPicker page="/close" />
      {mayOperate && <LinkButton to="/upload">Upload files</LinkButton>}
      {mayOperate && inUse && (
        <Button
          variant={figures && !overtaken ? 'default' : 'filled'}
          loading={run.running}
          onClick={() => run.start()}
        >
          {draft ? 'Run the draft again' : 'Run a draft'}
        </Button>
      )}
      {mayOperate && status.data && figures && <CloseButtons status={status.data} figures={figures} />}
    </>
  );

  return (
    <Page
      title={`${formatMonth(month)} close`}
      badge={status.data && <StateBadge status={status.data} />}
      actions={actions}
    >
      {!inUse && mayOperate ? (
        <GettingStarted />
      ) : (
        <Loaded query={status}>
          {(loaded) => (
            <>
              <Deadlines status={loaded} />
              <Notices status={loaded} />
              <JobProgress run={run} />
              <ErrorNotice error={reading.error} />
              {reading.isLoading && <Loading />}
              <Blockers findings={findings} />
              {isEarly ? <NotOver month={month} /> : <UnpaidHandlers status={loaded} />}
              {job && figures && (
                <DraftView job={job} figures={figures} revises={draft.revision > 1} overtaken={overtaken} />
              )}
              <Filing status={loaded} findings={findings} />
            </>
          )}
        </Loaded>
      )}
    </Page>
  );
}

export default function ClosePage(): ReactNode {
  const month = useChosenMonth();
  return <MonthClose key={month} month={month} />;
}
