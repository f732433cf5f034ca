import { Group, Stack } from '@mantine/core';
import { formatDate, type Month } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, client, type Schema } from '../../api';
import {
  DataTable,
  DownloadButton,
  Empty,
  Loaded,
  MonthSelect,
  Section,
  useCan,
  useOrder,
  useSearchParam,
  type Column,
} from '../../ui';
import { HandlerSelect } from '../accounts/handlers';

type Line = Schema<'RemittanceLine'>;

const ALL_MONTHS = 1000;

const NAMES: Column<Line>[] = [
  { header: 'Handler', value: (row) => row.handlerId },
  { header: 'Producer', value: (row) => row.producerId },
  { header: 'Name', value: (row) => row.producerName },
];
const BEFORE: Column<Line> = { header: 'Listed before', kind: 'money', value: (row) => row.before, total: true };
const PREMIUM: Column<Line> = { header: 'Premium', kind: 'money', value: (row) => row.amount, total: true };

function MonthRemittance({ month, handlerId }: { month: Month; handlerId?: string }): ReactNode {
  const params = { path: { order: useOrder(), month }, query: { handlerId } };
  const remittance = api.useQuery('get', '/api/orders/{order}/months/{month}/premium-remittance', { params });
  const download = (
    <DownloadButton
      file={() => client.GET('/api/orders/{order}/months/{month}/premium-remittance/file', { params, parseAs: 'blob' })}
    >
      Remittance list
    </DownloadButton>
  );
  return (
    <Loaded query={remittance}>
      {({ lines, revision, withheldOn }) => (
        <Section
          title="Premiums to send to the Commodity Credit Corporation"
          note={`Taken from the checks due on ${formatDate(withheldOn)}, in revision ${revision}.`}
          actions={lines.length > 0 && download}
          flush
        >
          <DataTable
            name={`Premium remittance ${month}`}
            columns={revision > 1 ? [...NAMES, BEFORE, PREMIUM] : [...NAMES, PREMIUM]}
            rows={lines}
            empty="No premium came off a check for this month."
          />
        </Section>
      )}
    </Loaded>
  );
}

export function RemittanceList(): ReactNode {
  const order = useOrder();
  const isOffice = useCan('review');
  const [inAddress, setMonth] = useSearchParam('month');
  const [handlerId, setHandlerId] = useSearchParam('handler');
  const closed = api.useQuery('get', '/api/orders/{order}/months', {
    params: { path: { order }, query: { limit: ALL_MONTHS } },
  });
  return (
    <Loaded query={closed}>
      {({ items }) => {
        const months = items.map((row) => row.month).sort();
        const month = months.find((each) => each === inAddress) ?? months.at(-1);
        if (!month)
          return <Empty>Premiums come off checks when a month is closed. Order {order} has closed none.</Empty>;
        return (
          <Stack>
            <Group gap="xs">
              <MonthSelect label="Milk of" months={months} value={month} onChange={setMonth} />
              {isOffice && (
                <HandlerSelect
                  none="All handlers"
                  value={handlerId ?? ''}
                  onChange={(event) => setHandlerId(event.currentTarget.value)}
                />
              )}
            </Group>
            <MonthRemittance month={month} handlerId={handlerId} />
          </Stack>
        );
      }}
    </Loaded>
  );
}
