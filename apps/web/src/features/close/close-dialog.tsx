import { Button, Checkbox, SimpleGrid, Text } from '@mantine/core';
import { useForm, type UseFormReturnType } from '@mantine/form';
import { addMonths, formatMonth, money, monthOf, sumBy } from '@milkpool/figures';
import { useState, type ReactNode } from 'react';
import { client, type Schema } from '../../api';
import {
  DateInput,
  Facts,
  finishJob,
  FormDialog,
  Money,
  notifyDone,
  Pounds,
  Price,
  ReasonInput,
  useGo,
  useSignedIn,
  useToday,
} from '../../ui';
import { blended } from './terms';

interface CloseProps {
  status: Schema<'MonthStatus'>;
  figures: Schema<'DraftFigures'>;
}

interface DialogProps extends CloseProps {
  /** Only asks for a second person's approval. */
  request: boolean;
  label: string;
  onClose: () => void;
}

/** § 1000.28: no obligation ends sooner than this after its month. */
const LIMIT_MONTHS = 24;

const NO_EXCEPTION = { noticeOn: '', recordsDemandedOn: '', recordsProducedOn: '', petitionOn: '', fraud: false };

function LimitException({ form }: { form: UseFormReturnType<typeof NO_EXCEPTION> }): ReactNode {
  return (
    <>
      <SimpleGrid cols={2} spacing="xs">
        <DateInput label="Written notice mailed" {...form.getInputProps('noticeOn')} />
        <DateInput label="Handler petitioned" {...form.getInputProps('petitionOn')} />
        <DateInput label="Records demanded" {...form.getInputProps('recordsDemandedOn')} />
        <DateInput label="Records produced" {...form.getInputProps('recordsProducedOn')} />
      </SimpleGrid>
      <Checkbox label="Fraud or willful concealment" {...form.getInputProps('fraud', { type: 'checkbox' })} />
    </>
  );
}

function useAfterClose({ month }: Schema<'MonthStatus'>, request: boolean, verb: string): () => void {
  const go = useGo();
  return () => {
    notifyDone(request ? 'Approval is asked for. Someone else can now close it.' : `${formatMonth(month)} is ${verb}.`);
    if (!request) go({ to: '/months/$month', params: { month } });
  };
}

function FirstCloseDialog({ status, figures: { pool, digest }, request, label, onClose }: DialogProps): ReactNode {
  const { order, month } = status;
  const after = useAfterClose(status, request, 'closed');
  const body = { draft: digest, request };
  const close = (): Promise<void> =>
    finishJob(
      client.POST('/api/orders/{order}/months/{month}/close', { params: { path: { order, month } }, body }),
    ).then(after);
  return (
    <FormDialog
      title={`Close order ${order}, ${formatMonth(month)}?`}
      submitLabel={label}
      onSubmit={close}
      onClose={onClose}
    >
      <Facts
        facts={{
          [blended(pool).name]: <Price value={blended(pool).price} />,
          'Uniform price': <Price value={pool.uniformPrice} />,
          'Producer milk': <Pounds value={pool.producerMilk.pounds} />,
          'Value of milk': <Money value={pool.handlerValue} />,
        }}
      />
      <Text>
        {request
          ? 'Nothing is announced until someone else closes the month on these same figures.'
          : 'The price is announced and can never change. Every handler’s obligation is posted to its account.'}
      </Text>
    </FormDialog>
  );
}

function ReviseDialog({ status, figures: { differences, digest }, request, label, onClose }: DialogProps): ReactNode {
  const { order, month } = status;
  const after = useAfterClose(status, request, 'revised');
  const [reason, setReason] = useState(status.request?.reason ?? '');
  const mayBeBarred = addMonths(month, LIMIT_MONTHS) <= monthOf(useToday());
  const [excepted, setExcepted] = useState(Boolean(status.request?.limitException));
  const exception = useForm({ initialValues: { ...NO_EXCEPTION, ...status.request?.limitException } });
  // Saying nothing would accept a request's exception, so an approver who rejects it sends an empty one.
  const noException = status.request?.limitException && !request ? {} : undefined;
  const body = { draft: digest, request, reason, limitException: excepted ? exception.values : noException };
  const revise = (): Promise<void> =>
    finishJob(
      client.POST('/api/orders/{order}/months/{month}/revise', { params: { path: { order, month } }, body }),
    ).then(after);
  return (
    <FormDialog
      title={`Revise order ${order}, ${formatMonth(month)}?`}
      submitLabel={label}
      onSubmit={revise}
      onClose={onClose}
    >
      <Text>
        The announced prices stay. Only the differences are posted; with the producer-settlement fund they change what
        handlers owe by <Money signed value={money(sumBy(differences, ({ change }) => change))} />.
      </Text>
      <ReasonInput value={reason} onChange={setReason} />
      {mayBeBarred && (
        <Checkbox
          label="An exception to the two-year limit of § 1000.28 applies"
          checked={excepted}
          onChange={(event) => setExcepted(event.currentTarget.checked)}
        />
      )}
      {excepted && <LimitException form={exception} />}
    </FormDialog>
  );
}

/** Closes or revises the month on the figures of a draft, or asks that someone else does. */
export function CloseButtons({ status, figures }: CloseProps): ReactNode {
  const { user } = useSignedIn();
  const [dialog, setDialog] = useState<'request' | 'close' | null>(null);
  const { revision, changedTables, approvalRequired, request } = status;
  if (revision !== null && changedTables.length === 0) return null;

  const asked = request?.digest === figures.digest;
  const approves = asked && request.requestedBy !== user.name;
  const verb = revision === null ? 'close' : 'revise';
  const plainLabel = revision === null ? 'Close the month' : 'Make the revision';
  const labels = { request: 'Ask for approval', close: approves ? `Approve and ${verb}` : plainLabel };
  const Dialog = revision === null ? FirstCloseDialog : ReviseDialog;
  return (
    <>
      {!asked && (
        <Button variant={approvalRequired ? 'filled' : 'default'} onClick={() => setDialog('request')}>
          {labels.request}
        </Button>
      )}
      {(approves || !approvalRequired) && <Button onClick={() => setDialog('close')}>{labels.close}</Button>}
      {dialog && (
        <Dialog
          status={status}
          figures={figures}
          request={dialog === 'request'}
          label={labels[dialog]}
          onClose={() => setDialog(null)}
        />
      )}
    </>
  );
}
