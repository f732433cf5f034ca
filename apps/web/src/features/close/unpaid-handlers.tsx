import { Badge, Group } from '@mantine/core';
import { formatMonth } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { client, dataOf, type Schema } from '../../api';
import { ConfirmButton, Grid, LinkButton, Section, useCan, type Column } from '../../ui';
import { Paragraph } from './paragraph';

type Status = Schema<'MonthStatus'>;
type Unpaid = Schema<'UnpaidStanding'>;

function Remedies({ status: { order, month }, handlerId }: { status: Status; handlerId: string }): ReactNode {
  function exclude(reason: string): Promise<unknown> {
    const rows = [{ month, order: String(order), handler_id: handlerId, reason }];
    return dataOf(
      client.POST('/api/tables/{table}/rows', {
        params: { path: { table: 'exclusions' } },
        body: { rows, mode: 'add', reason },
      }),
    );
  }
  return (
    <Group gap="xs" justify="flex-end">
      <LinkButton to="/accounts/$handlerId" params={{ handlerId }}>
        Record its payment
      </LinkButton>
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
    </Group>
  );
}

export function UnpaidHandlers({ status }: { status: Status }): ReactNode {
  const mayOperate = useCan('operate');
  if (status.unpaid.length === 0) return null;
  const columns: Column<Unpaid>[] = [
    { header: 'Handler', value: (row) => row.handlerId },
    { header: 'For', value: (row) => row.months.map(formatMonth).join(', ') },
    { header: 'Unpaid', kind: 'money', value: (row) => row.amount },
    {
      header: '',
      render: ({ excluded, handlerId }) =>
        excluded ? (
          <Badge color="yellow">Left out of the pool</Badge>
        ) : (
          mayOperate && <Remedies status={status} handlerId={handlerId} />
        ),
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
