import { NativeSelect } from '@mantine/core';
import { addMonths, dayNumber, formatMonth, isMonth, monthOf } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import { AddressTabs, Empty, Loaded, MonthSelect, Page, Section, useOrder, useSearchParam, useToday } from '../../ui';
import { BankDetails } from './bank-details';
import { PayTerms } from './pay-terms';
import { PAYDAY_LABELS, type HandlerMonth, type Payday } from './paydays';
import { PayrollCheck } from './payroll-check';
import { PayrollRun } from './payroll-run';

/** Until about this day, the month before is still being paid for. */
const LAST_FINAL_PAYDAY = 20;

export default function PayrollPage(): ReactNode {
  const order = useOrder();
  const today = useToday();
  const [wantedMonth = '', chooseMonth] = useSearchParam('month');
  const [wantedHandler, chooseHandler] = useSearchParam('handler');
  const usual = addMonths(monthOf(today), dayNumber(today) > LAST_FINAL_PAYDAY ? 0 : -1);
  const month = isMonth(wantedMonth) ? wantedMonth : usual;
  const payrolls = api.useQuery('get', '/api/orders/{order}/months/{month}/payrolls', {
    params: { path: { order, month } },
  });
  const offered = payrolls.data?.handlers ?? [];
  const handler = offered.find(({ handlerId }) => handlerId === wantedHandler) ?? offered[0];

  const actions = (
    <>
      {offered.length > 1 && (
        <NativeSelect
          aria-label="Handler"
          data={offered.map(({ handlerId, name }) => ({ value: handlerId, label: `${name} (${handlerId})` }))}
          value={handler?.handlerId}
          onChange={(event) => chooseHandler(event.currentTarget.value)}
        />
      )}
      <MonthSelect value={month} onChange={chooseMonth} />
    </>
  );
  return (
    <Page
      title="Payroll"
      subtitle={`Payments to producers and cooperatives for the milk of ${formatMonth(month)}.`}
      actions={actions}
    >
      <Loaded query={payrolls}>
        {(listing) =>
          handler ? (
            <HandlerTabs {...listing} shown={{ order, month, handlerId: handler.handlerId }} />
          ) : (
            <Section flush>
              <Empty>No handler pays for milk in this order and month.</Empty>
            </Section>
          )
        }
      </Loaded>
    </Page>
  );
}

function HandlerTabs({ shown, paydays, closed }: { shown: HandlerMonth } & Schema<'PayrollMonth'>): ReactNode {
  const { order, month, handlerId } = shown;
  const notClosed = (
    <Section flush>
      <Empty>Final payments are known once the month is closed.</Empty>
    </Section>
  );
  const tabOf = (payment: Payday): { value: string; label: string; content: ReactNode } => ({
    value: payment,
    label: PAYDAY_LABELS[payment],
    content: payment === 'final' && !closed ? notClosed : <PayrollRun {...shown} payment={payment} closed={closed} />,
  });
  return (
    <AddressTabs
      key={handlerId + month}
      tabs={[
        tabOf('partial'),
        ...paydays.filter((payment) => payment !== 'partial').map(tabOf),
        { value: 'terms', label: 'Premiums and deductions', content: <PayTerms {...shown} /> },
        {
          value: 'check',
          label: 'Payroll check',
          content: closed ? <PayrollCheck {...shown} /> : notClosed,
        },
        { value: 'bank', label: 'Bank accounts', content: <BankDetails order={order} handlerId={handlerId} /> },
      ]}
    />
  );
}
