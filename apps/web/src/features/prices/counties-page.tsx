import { Alert, Button } from '@mantine/core';
import { formatCount, formatMonth, type Month } from '@milkpool/figures';
import { useState, type ReactNode } from 'react';
import { api, type Schema } from '../../api';
import { DataTable, Findings, Loaded, MonthSelect, Page, Section, SourceLink, useCan, type Column } from '../../ui';
import { CountyTableDialog } from './county-table-dialog';
import { useMonth } from './use-month';

type County = Schema<'CountyPrice'>;

function originOf({ source, differential }: County): string {
  return source?.file ?? (differential === null ? 'None in force' : 'Shipped table');
}

const COLUMNS: Column<County>[] = [
  { header: 'FIPS', value: (county) => county.fips, width: 90 },
  { header: 'County', value: ({ name, state }) => `${name}, ${state}` },
  {
    header: 'Taken from',
    value: originOf,
    render: (county) => (county.source ? <SourceLink source={county.source} /> : originOf(county)),
  },
  { header: 'Differential', kind: 'figure', value: (county) => county.differential },
  { header: 'Class I price', kind: 'figure', value: (county) => county.class1 },
];

function CountyList({ month, counties }: { month: Month; counties: County[] }): ReactNode {
  const priced = counties.filter(({ differential }) => differential !== null);
  const lacking = counties.filter(({ differential }) => differential === null);
  return (
    <>
      {lacking.length > 0 && (
        <Alert color="gray">
          No differential is in force for {formatCount(lacking.length, 'county', 'counties')} in {formatMonth(month)}.
          Of the table that began in June 2025, only the orders’ base counties are shipped; staff can import the rest
          from § 1000.52.
        </Alert>
      )}
      <Section flush>
        <DataTable
          name={`Class I differentials, ${month}`}
          columns={COLUMNS}
          rows={[...priced, ...lacking]}
          pageSize={25}
          empty="No county is known."
        />
      </Section>
    </>
  );
}

export default function CountiesPage(): ReactNode {
  const [month, setMonth] = useMonth();
  const [importing, setImporting] = useState(false);
  const [notices, setNotices] = useState<Schema<'Finding'>[]>([]);
  const counties = api.useQuery('get', '/api/prices/{month}/counties', { params: { path: { month } } });
  const actions = (
    <>
      <MonthSelect value={month} onChange={setMonth} />
      {useCan('operate') && (
        <Button variant="default" onClick={() => setImporting(true)}>
          Import the county table
        </Button>
      )}
    </>
  );
  return (
    <Page title="Counties" subtitle="Class I differentials and prices, in dollars per hundredweight." actions={actions}>
      {notices.length > 0 && (
        <Section title="Notes on the import">
          <Findings findings={notices} />
        </Section>
      )}
      <Loaded query={counties}>{(rows) => <CountyList month={month} counties={rows} />}</Loaded>
      {importing && <CountyTableDialog onImported={setNotices} onClose={() => setImporting(false)} />}
    </Page>
  );
}
