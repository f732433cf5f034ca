import { formatMonth, monthOf } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import {
  AddressTabs,
  Empty,
  Loaded,
  MonthSelect,
  Page,
  Section,
  useCan,
  useOrderStatus,
  useSearchParam,
  useToday,
} from '../../ui';
import { Counties } from './counties';
import { Disallowances } from './disallowances';
import { FiledTable } from './filed-table';
import { MonthCredits } from './month-credits';
import { Outlook } from './outlook';
import { Rates } from './rates';

function CreditTabs({ rates }: { rates: Schema<'CreditRates'> }): ReactNode {
  const { order, month, funds, hasPlantCredits, hasHurricaneCosts } = rates;
  const isOffice = useCan('review');
  const hasFund = (kind: Schema<'FundTerms'>['kind']): boolean => funds.some((fund) => fund.kind === kind);
  const hasFunds = funds.length > 0;
  if (!hasFunds && !hasPlantCredits && !hasHurricaneCosts) {
    return (
      <Section flush>
        <Empty>
          Order {order} has no credits in {formatMonth(month)}. Only the Appalachian, Florida, Southeast and Upper
          Midwest orders have any.
        </Empty>
      </Section>
    );
  }

  const period = { order, month };
  const tabs = [
    { shown: hasFunds, value: 'rates', label: 'Rates', content: <Rates rates={rates} /> },
    { shown: hasFunds && isOffice, value: 'outlook', label: 'Fund outlook', content: <Outlook {...period} /> },
    {
      shown: hasFund('delivery'),
      value: 'disallowances',
      label: 'Disallowances',
      content: <Disallowances {...period} />,
    },
    { shown: hasFunds, value: 'counties', label: 'Counties', content: <Counties {...period} /> },
    {
      shown: isOffice && (hasFunds || hasPlantCredits),
      value: 'distances',
      label: 'Distances',
      content: <FiledTable table="distances" title="Distances" note="Highway miles from a county seat or a plant." />,
    },
    {
      shown: isOffice && hasFund('transportation'),
      value: 'spring',
      label: 'Spring shipments',
      content: (
        <FiledTable
          table="spring_shipments"
          order={order}
          title="Spring shipments"
          note="A row here stands before what the deliveries of March to May show."
        />
      ),
    },
    {
      shown: hasHurricaneCosts,
      value: 'hurricane',
      label: 'Hurricane costs',
      content: (
        <FiledTable
          table="hurricane_costs"
          order={order}
          title="Hurricane costs"
          note="Reimbursed from the pool, month by month, until they are paid."
        />
      ),
    },
  ];
  const first = { value: 'month', label: 'The month', content: <MonthCredits {...period} /> };
  return <AddressTabs tabs={[first, ...tabs.filter(({ shown }) => shown)]} />;
}

export default function CreditsPage(): ReactNode {
  const { order, lastClosedMonth, openMonth } = useOrderStatus();
  const today = useToday();
  const [month = lastClosedMonth ?? openMonth ?? monthOf(today), setMonth] = useSearchParam('month');
  const rates = api.useQuery('get', '/api/orders/{order}/months/{month}/credits/rates', {
    params: { path: { order, month } },
  });
  return (
    <Page
      title="Credits"
      subtitle="What the order pays toward bringing milk to distributing plants."
      actions={<MonthSelect value={month} onChange={setMonth} />}
    >
      <Loaded query={rates}>{(data) => <CreditTabs rates={data} />}</Loaded>
    </Page>
  );
}
