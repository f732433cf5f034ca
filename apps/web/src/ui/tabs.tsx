import { Stack, Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { useSearchParam } from './address';

interface Tab {
  value: string;
  label: string;
  content: ReactNode;
}

/** Tabs whose choice is kept in the address. Only the open one is rendered. */
export function AddressTabs({ tabs, param = 'tab' }: { tabs: [Tab, ...Tab[]]; param?: string }): ReactNode {
  const [chosen, choose] = useSearchParam(param);
  const open = tabs.find(({ value }) => value === chosen) ?? tabs[0];
  return (
    <Tabs value={open.value} onChange={choose} keepMounted={false}>
      <Tabs.List mb="md">
        {tabs.map(({ value, label }) => (
          <Tabs.Tab key={value} value={value} fw={500}>
            {label}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {tabs.map(({ value, content }) => (
        <Tabs.Panel key={value} value={value}>
          <Stack gap="md">{content}</Stack>
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}
