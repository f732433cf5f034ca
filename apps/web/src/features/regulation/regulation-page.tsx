import { monthOf } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { AddressTabs, MonthSelect, Page, useOrderStatus, useSearchParam, useToday } from '../../ui';
import { OtherOrders } from './other-orders';
import { PartiallyRegulated } from './partially-regulated';
import { Qualification } from './qualification';
import { Standards } from './standards';

export default function RegulationPage(): ReactNode {
  const { order, lastClosedMonth, openMonth } = useOrderStatus();
  const today = useToday();
  const [month = lastClosedMonth ?? openMonth ?? monthOf(today), setMonth] = useSearchParam('month');
  const period = { order, month };
  const isOpen = lastClosedMonth === null || month > lastClosedMonth;
  return (
    <Page
      title="Pool status"
      subtitle="Which plants and milk qualify for the pool, and what is owed on milk outside it."
      actions={<MonthSelect value={month} onChange={setMonth} />}
    >
      <AddressTabs
        tabs={[
          { value: 'qualification', label: 'Qualification', content: <Qualification {...period} /> },
          { value: 'standards', label: 'Standards', content: <Standards {...period} /> },
          {
            value: 'partially-regulated',
            label: 'Partially regulated plants',
            content: <PartiallyRegulated period={period} isOpen={isOpen} />,
          },
          { value: 'other-orders', label: 'Other orders', content: <OtherOrders {...period} /> },
        ]}
      />
    </Page>
  );
}
