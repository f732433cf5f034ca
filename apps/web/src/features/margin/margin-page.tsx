import { Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { Page, useCan, useSearchParam } from '../../ui';
import { MarginHistory } from './margin-history';
import { PremiumList } from './premium-list';
import { RemittanceList } from './remittance-list';

const TABS = [
  { value: 'premiums', label: 'Premiums', View: PremiumList, forOffice: true },
  { value: 'remittance', label: 'Remittance to CCC', View: RemittanceList, forOffice: false },
  { value: 'margins', label: 'Margins', View: MarginHistory, forOffice: false },
];

export default function MarginPage(): ReactNode {
  const [tab, setTab] = useSearchParam('tab');
  const isOffice = useCan('review');
  const tabs = TABS.filter(({ forOffice }) => isOffice || !forOffice);
  const shown = tabs.find(({ value }) => value === tab) ?? tabs[0];
  return (
    <Page
      title="Margin programs"
      subtitle="Dairy Margin Coverage from 2019, and the Margin Protection Program before it."
    >
      <Tabs value={shown?.value} onChange={setTab} keepMounted={false}>
        <Tabs.List>
          {tabs.map(({ value, label }) => (
            <Tabs.Tab key={value} value={value}>
              {label}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {tabs.map(({ value, View }) => (
          <Tabs.Panel key={value} value={value} pt="md">
            <View />
          </Tabs.Panel>
        ))}
      </Tabs>
    </Page>
  );
}
