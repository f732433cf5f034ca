import { List } from '@mantine/core';
import type { ReactNode } from 'react';
import { Page, PageLink, Section, useSearchParam } from '../../ui';
import { AddRowButton, BookTable } from '../intake';

const ENTERED = [
  {
    table: 'survey_monthly',
    title: 'Monthly survey',
    note: 'Behind the class and component prices.',
    add: 'Enter monthly prices',
  },
  {
    table: 'survey_two_week',
    title: 'Two-week survey',
    note: 'Behind the advanced prices and the mileage rate.',
    add: 'Enter two-week prices',
  },
  {
    table: 'equivalent_prices',
    title: 'Equivalent prices',
    note: 'In place of a survey price that was not available, § 1000.54.',
    add: 'Enter an equivalent price',
  },
];

const IMPORTED = {
  usda_class_prices: 'Class price announcements',
  usda_advanced_prices: 'Advanced price announcements',
  usda_weekly_butter: 'Weekly sales of butter',
  usda_weekly_block: 'Weekly sales of cheddar blocks',
  usda_weekly_barrel: 'Weekly sales of cheddar barrels',
  usda_weekly_whey: 'Weekly sales of dry whey',
  usda_weekly_nfdm: 'Weekly sales of nonfat dry milk',
  diesel_weekly: 'Weekly diesel prices',
};

export default function SourcesPage(): ReactNode {
  const [month = ''] = useSearchParam('month');
  return (
    <Page
      title="Enter prices"
      subtitle="What is entered here takes the place of the shipped history and of USDA's files. A closed month keeps its announced prices."
      crumbs={[{ label: 'Class prices', to: '/prices', search: { month } }]}
    >
      {ENTERED.map(({ table, title, note, add }) => (
        <Section
          key={table}
          title={title}
          note={note}
          actions={<AddRowButton table={table} label={add} preset={{ month }} />}
          flush
        >
          <BookTable table={table} empty="Nothing has been entered." />
        </Section>
      ))}
      <Section title="Imported files">
        <List>
          {Object.entries(IMPORTED).map(([table, title]) => (
            <List.Item key={table}>
              <PageLink to="/tables/$table" params={{ table }}>
                {title}
              </PageLink>
            </List.Item>
          ))}
        </List>
      </Section>
    </Page>
  );
}
