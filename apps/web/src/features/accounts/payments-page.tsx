import { Badge } from '@mantine/core';
import { formatDate, formatDollars } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { client, dataOf, type Schema } from '../../api';
import {
  ConfirmButton,
  Facts,
  LinkButton,
  Page,
  PagedTable,
  Section,
  SourceLink,
  useCan,
  useOrder,
  useSearchParam,
  type Column,
} from '../../ui';
import { FUND_LABELS } from './fund-labels';
import { handlerColumn, HandlerSelect } from './handlers';
import { RecordPaymentButton } from './payment-dialog';

type Payment = Schema<'RecordedPayment'>;

const COLUMNS: Column<Payment>[] = [
  { header: 'Date', kind: 'date', value: (payment) => payment.date },
  handlerColumn(),
  { header: 'Reference', value: (payment) => payment.reference ?? 'Assumed paid' },
  { header: 'Fund', value: (payment) => payment.fund && FUND_LABELS[payment.fund] },
  { header: 'Received', kind: 'money', value: ({ amount }) => (amount.startsWith('-') ? null : amount) },
  { header: 'Paid out', kind: 'money', value: ({ amount }) => (amount.startsWith('-') ? amount.slice(1) : null) },
  {
    header: 'Status',
    value: (payment) => (payment.reversal === null ? 'Recorded' : 'Reversed'),
    render: (payment) => <Status payment={payment} />,
  },
];

function Status({ payment }: { payment: Payment }): ReactNode {
  const mayReverse = useCan('operate');
  if (payment.reversal !== null) return <Badge color="gray">Reversed</Badge>;
  if (!mayReverse) return 'Recorded';
  const { id, amount, date, handlerName } = payment;
  return (
    <ConfirmButton
      label="Reverse"
      title="Reverse this payment?"
      done="The payment is reversed."
      withReason
      danger
      button={{ size: 'compact-xs' }}
      onConfirm={(reason) =>
        dataOf(client.POST('/api/payments/{id}/reversal', { params: { path: { id } }, body: { reason } }))
      }
    >
      A new entry cancels {handlerName}’s {formatDollars(amount)} of {formatDate(date)}. The account, and its late
      charges, will read as if it had never been paid.
    </ConfirmButton>
  );
}

function details({ id, recordedOn, recordedBy, source, reversal }: Payment): ReactNode {
  const facts = {
    Entry: id,
    Recorded: `${formatDate(recordedOn)} by ${recordedBy}`,
    From: source && <SourceLink source={source} />,
    Reversed: reversal,
  };
  return <Facts facts={facts} />;
}

export default function PaymentsPage(): ReactNode {
  const order = useOrder();
  const [handlerId, setHandlerId] = useSearchParam('handler');
  const [mayReview, mayOperate] = [useCan('review'), useCan('operate')];
  return (
    <Page
      title="Payments"
      subtitle="Money between handlers and the order’s funds, newest first."
      actions={
        <>
          {mayReview && (
            <HandlerSelect
              none="All handlers"
              value={handlerId ?? ''}
              onChange={(event) => setHandlerId(event.currentTarget.value)}
            />
          )}
          {mayOperate && <LinkButton to="/upload">Import a file</LinkButton>}
          <RecordPaymentButton handlerId={handlerId} />
        </>
      }
    >
      <Section flush>
        <PagedTable
          name="Payments"
          columns={COLUMNS}
          filters={[order, handlerId]}
          load={(page) =>
            client.GET('/api/orders/{order}/payments', { params: { path: { order }, query: { ...page, handlerId } } })
          }
          rowKey={(payment) => payment.id}
          detail={details}
          empty="No payment is recorded yet."
        />
      </Section>
    </Page>
  );
}
