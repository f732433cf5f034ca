import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { api, type Schema } from '../../api';
import { DataTable, Loaded, Page, Section, shortDate, useCan, useOrder, type Column } from '../../ui';
import { HoldDialog, ReleaseDialog } from './unclaimed-dialogs';

type HeldMoney = Schema<'HeldMoney'>;

function outcome({ releasedOn, release }: HeldMoney): string {
  return releasedOn === null ? 'Held' : `${shortDate(releasedOn)}. ${release}`;
}

function Outcome({ held }: { held: HeldMoney }): ReactNode {
  const [releasing, setReleasing] = useState(false);
  if (!useCan('operate') || held.releasedOn !== null) return outcome(held);
  return (
    <>
      <Button variant="default" size="compact-xs" onClick={() => setReleasing(true)}>
        Release
      </Button>
      {releasing && <ReleaseDialog held={held} onClose={() => setReleasing(false)} />}
    </>
  );
}

const COLUMNS: Column<HeldMoney>[] = [
  { header: 'Received', kind: 'date', value: (held) => held.date },
  { header: 'Handler', value: (held) => held.handlerId },
  { header: 'Producer', value: (held) => held.producerId },
  { header: 'Month', kind: 'month', value: (held) => held.month },
  { header: 'Reference', value: (held) => held.reference },
  { header: 'Amount', kind: 'money', value: (held) => held.amount },
  { header: 'Status', value: outcome, render: (held) => <Outcome held={held} /> },
];

export default function UnclaimedPage(): ReactNode {
  const order = useOrder();
  const [holding, setHolding] = useState(false);
  const query = api.useQuery('get', '/api/orders/{order}/unclaimed', { params: { path: { order } } });
  return (
    <Page
      title="Unclaimed producer money"
      subtitle="Pay for a producer who has died or cannot be found, § .73. No pool or payout uses it."
      crumbs={[{ label: 'Funds', to: '/funds' }]}
      actions={useCan('operate') && <Button onClick={() => setHolding(true)}>Hold money</Button>}
    >
      <Section flush>
        <Loaded query={query}>
          {(rows) => (
            <DataTable
              name="Unclaimed money"
              columns={COLUMNS}
              rows={rows}
              rowKey={({ id }) => id}
              empty="No money is held."
            />
          )}
        </Loaded>
      </Section>
      {holding && <HoldDialog onClose={() => setHolding(false)} />}
    </Page>
  );
}
