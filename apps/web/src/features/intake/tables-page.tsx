import type { ReactNode } from 'react';
import { Page, Section } from '../../ui';
import { TableList } from './table-list';
import { WithTables } from './tables';

export default function TablesPage(): ReactNode {
  return (
    <Page
      title="Tables"
      subtitle="Everything that can be filed. Open a table to search it, correct a row or export it."
    >
      <Section flush>
        <WithTables>{(tables) => <TableList tables={tables} />}</WithTables>
      </Section>
    </Page>
  );
}
