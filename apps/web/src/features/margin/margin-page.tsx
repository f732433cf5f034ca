import type { ReactNode } from 'react';
import { AddressTabs, Page, useCan } from '../../ui';
import { MarginHistory } from './margin-history';
import { PremiumList } from './premium-list';
import { RemittanceList } from './remittance-list';

export default function MarginPage(): ReactNode {
  const premiums = { value: 'premiums', label: 'Premiums', content: <PremiumList /> };
  const remittance = { value: 'remittance', label: 'Remittance to CCC', content: <RemittanceList /> };
  const margins = { value: 'margins', label: 'Margins', content: <MarginHistory /> };
  return (
    <Page
      title="Margin programs"
      subtitle="Dairy Margin Coverage from 2019, and the Margin Protection Program before it."
    >
      <AddressTabs tabs={useCan('review') ? [premiums, remittance, margins] : [remittance, margins]} />
    </Page>
  );
}
