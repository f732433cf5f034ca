import { dec, exact, money, type Line } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import {
  DataTable,
  Lines,
  Loaded,
  Money,
  Page,
  Pounds,
  Section,
  SourceLink,
  Stat,
  Stats,
  usePathParam,
  useSignedIn,
  type Column,
} from '../../ui';
import { paramsOf, reportAddress, useClosedMonth, type ClosedMonthKey } from './closed-month';
import { crumbsOf } from './crumbs';
import { Explanation } from './explanation';
import { percentage } from './terms';
import { Paragraph } from './paragraph';

type Pickup = Schema<'Pickup'>;

const PICKUP_COLUMNS: Column<Pickup>[] = [
  { header: 'Date', kind: 'date', value: (row) => row.date },
  {
    header: 'Plant',
    value: (row) => (row.divertedFrom ? `${row.plantId}, diverted from ${row.divertedFrom}` : row.plantId),
  },
  { header: 'Pounds', kind: 'figure', value: (row) => row.pounds, total: true },
  { header: 'Butterfat, %', kind: 'figure', value: (row) => row.butterfatPct && exact(row.butterfatPct, 2) },
  { header: 'Butterfat, lb', kind: 'figure', value: (row) => row.butterfatLb, total: true },
  { header: 'Protein, lb', kind: 'figure', value: (row) => row.proteinLb, total: true },
  { header: 'Other solids, lb', kind: 'figure', value: (row) => row.otherSolidsLb, total: true },
  { header: 'Somatic cells, 000s', kind: 'figure', value: (row) => row.scc },
  {
    header: 'Source',
    value: ({ source }) => `${source.file}, row ${source.row}`,
    render: (row) => <SourceLink source={row.source} />,
  },
];

function Check({ check, closed }: { check: Schema<'CheckView'>; closed: ClosedMonthKey }): ReactNode {
  const { producerId, pickups, gross, final } = check;
  const withheld = money(dec(gross).minus(final));
  const explain = (line: Line): ReactNode => <Explanation line={line} scope={{ closed }} />;
  const filled = PICKUP_COLUMNS.filter((column) => pickups.some((pickup) => column.value?.(pickup) !== null));
  return (
    <>
      <Stats>
        <Stat label="Milk" note={`${percentage(check.butterfatLb, check.pounds, 2) ?? 0}% butterfat`}>
          <Pounds value={check.pounds} />
        </Stat>
        <Stat label="Gross value" note="The order’s minimum">
          <Money value={gross} />
        </Stat>
        <Stat label="Paid before or withheld">
          <Money value={withheld} />
        </Stat>
        <Stat
          label="Final payment"
          note={dec(final).isNeg() ? 'Overpaid: recovered from a later check' : <Paragraph of=".73" />}
        >
          <Money value={final} />
        </Stat>
      </Stats>
      <Section title="Gross value" note="Open a line to follow it." flush>
        <Lines name={`Gross value of ${producerId}`} lines={check.grossLines} total={gross} explain={explain} />
      </Section>
      <Section title="Paid before or withheld" flush>
        <Lines name={`Withheld from ${producerId}`} lines={check.lessLines} total={withheld} explain={explain} />
      </Section>
      <Section title="Pickups" flush>
        <DataTable name={`Pickups of ${producerId}`} columns={filled} rows={pickups} empty="There were no pickups." />
      </Section>
    </>
  );
}

export default function CheckPage(): ReactNode {
  const closed = useClosedMonth();
  const ids = { reportId: usePathParam('reportId'), producerId: usePathParam('producerId') };
  const { handlerId } = useSignedIn().user;
  const { path, query } = paramsOf(closed);
  const loading = api.useQuery('get', '/api/orders/{order}/months/{month}/reports/{reportId}/checks/{producerId}', {
    params: { path: { ...path, ...ids }, query },
  });
  const known = loading.data;
  // A cooperative may see a check that it collects, but not the report of the handler that owes it.
  const seesReport = handlerId === null || handlerId === known?.handlerId;
  const report = { label: `Report ${ids.reportId}`, ...reportAddress(closed, ids.reportId, 'producers') };
  const collector = known?.paidThrough ? `, paid through cooperative ${known.paidThrough}` : '';
  return (
    <Page
      title={known?.producerName ?? `Producer ${ids.producerId}`}
      crumbs={[...crumbsOf(closed), ...(seesReport ? [report] : [])]}
      subtitle={known && `Producer ${ids.producerId}. Owed by handler ${known.handlerId}${collector}.`}
    >
      <Loaded query={loading}>{(check) => <Check check={check} closed={closed} />}</Loaded>
    </Page>
  );
}
