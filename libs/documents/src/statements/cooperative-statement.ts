import { amountLine, dec, exact, money, sortedGroups, sum, sumBy } from '@milkpool/figures';
import type { Decimal, Line } from '@milkpool/figures';
import type { CooperativeTransfer, Handler } from '@milkpool/orders';
import { addresseeOf, letterhead } from '../issue';
import { lineTable } from '../line-table';
import { amount, day, dollars, figure, group, heading, note, row, subtotal, table, total } from '../model';
import type { Block, Cell, Document, Row, Table } from '../model';
import { changesSince, ONLY_THE_DIFFERENCE } from './changes';
import { named, reportName, type SettledMonth } from './settled-month';
import { netOf, partialPaid, type Payment } from './payment';
import { transferRows } from './report-part';

/** What other handlers owe one cooperative under a revision. */
export interface CooperativeFigures {
  /** The checks that it collects. */
  payments: Payment[];
  /** Milk from its pool plants, by the report that received it. */
  transfers: { reportId: string; handlerId: string; transfer: CooperativeTransfer }[];
}

export interface CooperativeMonth extends CooperativeFigures {
  cooperative: Handler;
  /** Its figures in the revision before; none for revision 1. */
  before: CooperativeFigures;
  /** Sections that other areas add. */
  extraBlocks: Block[];
}

/** Partial and final payments to a cooperative, § .73, with the producers that they are for. */
export function cooperativeStatement(month: SettledMonth, figures: CooperativeMonth): Document {
  const { cooperative, payments, transfers } = figures;
  const changes = changesSince(
    month.revision,
    [{ result: 'Total', before: valueLines(figures.before), now: valueLines(figures) }],
    ONLY_THE_DIFFERENCE,
  );
  return {
    ...letterhead(month, 'Cooperative’s statement', `cooperative ${cooperative.handlerId}`),
    stamp: changes.stamp,
    addressee: addresseeOf(cooperative),
    facts: [
      { label: 'Cooperative', value: cooperative.handlerId },
      { label: 'Revision', value: String(month.revision) },
    ],
    highlights: [
      { label: 'Pounds of farm milk', value: figure(exact(sumBy(payments, ({ check }) => check.pounds))) },
      { label: 'Final payments for farm milk', value: dollars(money(sumBy(payments, netOf))) },
      {
        label: 'Value of milk from your plants',
        value: dollars(money(sumBy(transfers, (each) => each.transfer.value))),
      },
      { label: 'To be received by', value: day(month.dueDates.finalToCooperatives) },
    ],
    blocks: [
      ...(payments.length > 0 ? [dueTable(month, payments)] : []),
      ...transferPart(month, transfers),
      ...changes.blocks,
      ...(payments.length > 0 ? [heading('Member list'), ...memberList(month, payments)] : []),
      ...figures.extraBlocks,
    ],
  };
}

function valueLines({ payments, transfers }: CooperativeFigures): Line[] {
  const farms = payments.map(({ check }): Line => {
    const label = `Producer ${check.producerId} at ${check.reportId}, final payment`;
    return { ...amountLine({ key: 'farm', label, cite: '', amount: check.final }), quantity: check.pounds };
  });
  const plants = transfers.map(({ reportId, transfer }) =>
    amountLine({
      key: 'plant',
      label: `Plant ${transfer.plantId} to ${reportId}, value`,
      cite: '',
      amount: transfer.value,
    }),
  );
  return [...farms, ...plants];
}

function dueTable({ directory, rules, dueDates }: SettledMonth, payments: Payment[]): Table {
  const rows = sortedGroups(payments, ({ check }) => check.handlerId).flatMap(([handlerId, owed]): Row[] => {
    const partials = dueDates.partials.map(({ half, toCooperatives }) => {
      const paid = sumBy(owed, (payment) => partialPaid(payment, half));
      const cite = rules.partials.find((rule) => rule.half === half)?.cooperativeCite ?? null;
      const label = `Partial payment, ${half === 1 ? 'days 1 to 15' : 'day 16 to the end'}`;
      return row(label, cite, day(toCooperatives), amount(paid));
    });
    const final = row(
      'Final payment',
      rules.cites.cooperativeFarmMilk,
      day(dueDates.finalToCooperatives),
      amount(sumBy(owed, netOf)),
    );
    return [group(named(directory.handler(handlerId).name, handlerId)), ...partials, final];
  });
  const all = sumBy(payments, (payment) => sum([partialPaid(payment, 1), partialPaid(payment, 2), netOf(payment)]));
  return table({
    title: 'Payments due for farm milk',
    columns: [
      { title: 'Item', wide: true },
      { title: 'Paragraph', quiet: true, width: 16 },
      { title: 'Due', width: 14 },
      { title: 'Amount', width: 14 },
    ],
    rows: [...rows, total('Total', null, null, amount(all))],
  });
}

function transferPart({ directory, rules }: SettledMonth, transfers: CooperativeFigures['transfers']): Block[] {
  return transfers.map(({ reportId, handlerId, transfer }) => {
    const route = `${directory.plant(transfer.plantId).name} to ${reportName(directory, reportId)}`;
    return lineTable(`Due from ${directory.handler(handlerId).name}: ${route}`, transferRows(rules, transfer));
  });
}

const MEMBER_COLUMNS: [title: string, places: number, of: (payment: Payment) => Decimal][] = [
  ['Pounds', 0, ({ check }) => dec(check.pounds)],
  ['Butterfat lb', 2, ({ check }) => dec(check.butterfatLb)],
  ['Gross', 2, ({ check }) => dec(check.gross)],
  ['Partial', 2, ({ check }) => dec(check.partial).neg()],
  ['Other', 2, (payment) => dec(netOf(payment)).plus(payment.check.partial).minus(payment.check.gross)],
  ['Final', 2, (payment) => dec(netOf(payment))],
];

function memberFigures(payments: Payment[]): Cell[] {
  return MEMBER_COLUMNS.map(([, places, of]) => figure(exact(sumBy(payments, of), places)));
}

function memberList({ directory }: SettledMonth, payments: Payment[]): Block[] {
  const rows = sortedGroups(payments, ({ check }) => check.reportId).flatMap(([reportId, received]) => [
    group(named(reportName(directory, reportId), reportId)),
    ...received.map((payment) => {
      const { producerId, name } = directory.producer(payment.check.producerId);
      return row(producerId, name, ...memberFigures([payment]));
    }),
    subtotal(null, 'Subtotal', ...memberFigures(received)),
  ]);
  return [
    table({
      title: 'Producers whose payments you collect',
      columns: [
        { title: 'Producer ID' },
        { title: 'Name', wide: true },
        ...MEMBER_COLUMNS.map(([title]) => ({ title })),
      ],
      rows: [...rows, total(null, 'Total', ...memberFigures(payments))],
    }),
    note('“Other” is deductions, premiums and corrections together. Each producer’s own statement lists them.'),
  ];
}
