import { List } from '@mantine/core';
import type { ReactNode } from 'react';
import { PageLink, Section, useCan } from '../../ui';

export function GettingStarted(): ReactNode {
  return (
    <Section
      title="Getting started"
      note="Nothing has been filed under this order. Choose another above, or begin here."
    >
      <List type="ordered" spacing="xs">
        <List.Item>
          <PageLink to="/upload">Upload</PageLink> the registry: handlers, plants and producers. Each has a blank
          template.
        </List.Item>
        <List.Item>
          Enter the order’s <PageLink to="/tables/settings">settings</PageLink>: the opening balance of the fund, and
          the administrative and marketing service rates.
        </List.Item>
        {useCan('administer') && (
          <List.Item>
            Add <PageLink to="/users">users</PageLink> for staff, auditors and each handler that files for itself.
          </List.Item>
        )}
        <List.Item>
          Upload a month’s deliveries and reports. This page then shows what stands before its close.
        </List.Item>
      </List>
    </Section>
  );
}
