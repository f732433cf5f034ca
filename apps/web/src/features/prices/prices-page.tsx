import { Alert } from '@mantine/core';
import { formatMonth, type Month } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import {
  DataTable,
  Findings,
  LinkButton,
  Loaded,
  MonthSelect,
  Page,
  Price,
  Section,
  Stat,
  Stats,
  Steps,
  useCan,
  useOrder,
  type Column,
} from '../../ui';
import { useMonth } from './use-month';
import { Workings } from './workings';

const CLASS_1_COLUMNS: Column<Schema<'Class1AtCounty'>>[] = [
  { header: 'Order', value: (row) => row.order },
  { header: 'Base county', value: (row) => row.county },
  { header: 'Differential', kind: 'figure', value: (row) => row.differential },
  { header: 'Skim, per cwt', kind: 'figure', value: (row) => row.skim },
  { header: 'Butterfat, per lb', kind: 'figure', value: (row) => row.butterfat },
  { header: 'Class I, per cwt', kind: 'figure', value: (row) => row.milk },
];

function Sheet({ sheet }: { sheet: Schema<'PriceSheet'> }): ReactNode {
  const order = useOrder();
  const { classPrices, advanced, mileage } = sheet;
  const own = sheet.class1.find((row) => row.order === order);
  return (
    <>
      <Stats>
        <Stat label="Class I" note={own?.county}>
          <Price value={own?.milk} />
        </Stat>
        <Stat label="Class II">
          <Price value={sheet.class2} />
        </Stat>
        <Stat label="Class III">
          <Price value={classPrices?.class3} />
        </Stat>
        <Stat label="Class IV">
          <Price value={classPrices?.class4} />
        </Stat>
        <Stat label="Butterfat" note="per pound">
          <Price value={classPrices?.butterfat} />
        </Stat>
        <Stat label="Protein" note="per pound">
          <Price value={classPrices?.protein} />
        </Stat>
      </Stats>
      {sheet.missing.map((message) => (
        <Alert key={message} color="gray">
          {message}
        </Alert>
      ))}
      {sheet.findings.length > 0 && (
        <Section title="Sources that disagree">
          <Findings findings={sheet.findings} />
        </Section>
      )}
      {classPrices && <Workings title="Class and component prices" workings={classPrices} />}
      {advanced && <Workings title="Advanced prices" workings={advanced} />}
      {advanced && (
        <Section title="Class I in each order's base county" flush>
          <DataTable
            name={`Class I prices, ${sheet.month}`}
            columns={CLASS_1_COLUMNS}
            rows={sheet.class1}
            rowStyle={(row) => (row === own ? 'marked' : undefined)}
            detail={(row) => <Steps name={`Class I in ${row.county}`} steps={row.steps} />}
            empty="No order is in force."
          />
        </Section>
      )}
      {mileage && (
        <Section
          title="Mileage rate"
          note={`Per hundredweight per mile, with diesel at $${mileage.diesel.price}. For hauling credits in the southeastern orders.`}
          flush
        >
          <Steps name="Mileage rate" steps={mileage.steps} />
        </Section>
      )}
    </>
  );
}

function MonthOfPrices({ latest }: { latest: Month | undefined }): ReactNode {
  const [month, setMonth] = useMonth(latest);
  const sheet = api.useQuery('get', '/api/prices/{month}', { params: { path: { month } } });
  const mayEnter = useCan('operate');
  const actions = (
    <>
      <MonthSelect value={month} onChange={setMonth} />
      {mayEnter && (
        <LinkButton to="/price-sources" search={{ month }}>
          Enter prices
        </LinkButton>
      )}
      {mayEnter && <LinkButton to="/upload">Import USDA files</LinkButton>}
    </>
  );
  const formula = sheet.data && ` Latest amendment in force: ${sheet.data.formula}.`;
  return (
    <Page
      title={`Prices for ${formatMonth(month)}`}
      subtitle={`Milk is priced per hundredweight at 3.5% butterfat.${formula ?? ''}`}
      actions={actions}
    >
      <Loaded query={sheet}>{(data) => <Sheet sheet={data} />}</Loaded>
    </Page>
  );
}

export default function PricesPage(): ReactNode {
  const history = api.useQuery('get', '/api/prices');
  return (
    <Loaded query={history}>
      {(rows) => <MonthOfPrices latest={rows.findLast((row) => row.class2 !== null)?.month} />}
    </Loaded>
  );
}
