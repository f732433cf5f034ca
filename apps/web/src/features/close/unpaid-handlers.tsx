import { Badge, Group } from '@mantine/core';
import { formatMonth } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { client, dataOf, type Schema } from '../../api';
import { ConfirmButton, Grid, PageLink, Section, useCan, type Column } from '../../ui';
import { RecordPaymentButton } from '../accounts/payment-dialog';
import { rowPath } from '../intake/tables';
import { Paragraph } from './paragraph';

type Status = Schema<'MonthStatus'>;
type Unpaid = Schema<'UnpaidStanding'>;

interface RemedyProps {
  status: Status;
  handlerId: string;
}

const EXCLUSIONS = { table: 'exclusions' };

function LeaveOutButton({ status: { order, month }, handlerId }: RemedyProps): ReactNode {
  function exclude(reason: string): Promise<unknown> {
    const rows = [{ month, order: String(order), handler_id: handlerId, reason }];
    const body = { rows, mode: 'add' as const, reason };
    return dataOf(client.POST('/api/tables/{table}/rows', { params: { path: EXCLUSIONS }, body }));
  }
  return (
    <ConfirmButton
      label="Leave out of the pool"
      title={`Leave ${handlerId} out of the ${formatMonth(month)} pool?`}
      done={`${handlerId} is left out of the computation.`}
      withReason
      onConfirm={exclude}
    >
      Its milk will not count toward the price, and it will still settle at that price. Make sure that no payment from
      it is waiting to be recorded.
    </ConfirmButton>
  );
}

function UndoButton({ status: { order, month }, handlerId }: RemedyProps): ReactNode {
  async function withdraw(reason: string): Promise<void> {
    const params = { path: EXCLUSIONS, query: { order, month, handlerId } };
    const { items } = await dataOf(client.GET('/api/tables/{table}/rows', { params }));
    for (const row of items) {
      await dataOf(
        client.POST('/api/submissions/{id}/rows/{row}/withdrawal', { params: rowPath(row), body: { reason } }),
      );
    }
  }
  return (
    <ConfirmButton
      label="Undo"
      title={`Stop leaving ${handlerId} out of the ${formatMonth(month)} pool?`}
      done={`${handlerId} is no longer left out.`}
      withReason
      onConfirm={withdraw}
    >
      If it has still not paid, that stops the close again.
    </ConfirmButton>
  );
}

export function UnpaidHandlers({ status }: { status: Status }): ReactNode {
  const mayOperate = useCan('operate');
  if (status.unpaid.length === 0) return null;
  const columns: Column<Unpaid>[] = [
    {
      header: 'Handler',
      render: ({ handlerId }) => (
        <PageLink to="/accounts/$handlerId" params={{ handlerId }}>
          {handlerId}
        </PageLink>
      ),
    },
    { header: 'For', value: (row) => row.months.map(formatMonth).join(', ') },
    { header: 'Unpaid', kind: 'money', value: (row) => row.amount },
    {
      header: '',
      render: ({ excluded, handlerId, amount }) => {
        const Decision = excluded ? UndoButton : LeaveOutButton;
        return (
          <Group gap="xs" justify="flex-end">
            {excluded && <Badge color="yellow">Left out of the pool</Badge>}
            {mayOperate && <Decision status={status} handlerId={handlerId} />}
            <RecordPaymentButton handlerId={handlerId} amount={amount} />
          </Group>
        );
      },
    },
  ];
  return (
    <Section
      title="Handlers that have not paid the fund"
      note={
        <>
          <Paragraph of=".61" /> leaves their reports out of the computation.
        </>
      }
      flush
    >
      <Grid name="Unpaid handlers" columns={columns} rows={status.unpaid} rowKey={(row) => row.handlerId} />
    </Section>
  );
}
