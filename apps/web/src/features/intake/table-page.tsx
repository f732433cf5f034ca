import type { ReactNode } from 'react';
import { api } from '../../api';
import { LinkButton, Loaded, MonthSelect, Page, Section, useOrder, usePathParam, useSearchParam } from '../../ui';
import { BookTable } from './book-table';
import { AddRowButton } from './row-dialog';
import { WithTable, type Table } from './tables';

const ALL_MONTHS = 'all';

/** Settings hold beyond their month, so their page starts with every month. */
function usualMonth(table: Table, months: string[]): string | undefined {
  return table.timing === 'monthly' && table.byOrder && !table.keyed ? months.at(-1) : undefined;
}

function TableView({ table, months }: { table: Table; months: string[] }): ReactNode {
  const order = useOrder();
  const [inAddress, setMonth] = useSearchParam('month');
  const [search = '', setSearch] = useSearchParam('search');
  const month = inAddress === ALL_MONTHS ? undefined : (inAddress ?? usualMonth(table, months));
  const offered = month && !months.includes(month) ? [...months, month].sort() : months;

  const monthSelect = table.timing !== 'timeless' && (
    <MonthSelect
      months={table.timing === 'dated' ? undefined : offered}
      none={table.timing === 'dated' ? 'In force in any month' : 'All months'}
      value={month ?? ''}
      onChange={(chosen) => setMonth(chosen || ALL_MONTHS)}
    />
  );
  const actions = table.mayFile && (
    <>
      <LinkButton to="/upload" search={{ table: table.name }}>
        Upload a file
      </LinkButton>
      <AddRowButton table={table.name} preset={{ order: table.byOrder ? String(order) : '', month: month ?? '' }} />
    </>
  );
  return (
    <Page
      title={table.title}
      subtitle={table.description}
      crumbs={table.registry ? undefined : [{ label: 'Tables', to: '/tables' }]}
      actions={actions}
    >
      <Section flush>
        <BookTable
          key={table.name}
          table={table.name}
          filter={{ order: table.byOrder ? order : undefined, month }}
          search={[search, setSearch]}
          tools={monthSelect}
          empty={table.mayFile ? 'Nothing has been filed here. Upload a file, or add a row.' : undefined}
        />
      </Section>
    </Page>
  );
}

function WithMonths({ table }: { table: Table }): ReactNode {
  const order = useOrder();
  const params = { path: { table: table.name }, query: { order: table.byOrder ? order : undefined } };
  const months = api.useQuery('get', '/api/tables/{table}/months', { params });
  return <Loaded query={months}>{(data) => <TableView table={table} months={data} />}</Loaded>;
}

export default function TablePage(): ReactNode {
  return <WithTable name={usePathParam('table')}>{(table) => <WithMonths table={table} />}</WithTable>;
}
