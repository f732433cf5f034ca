import {
  amount,
  day,
  figure,
  group,
  lineRow,
  lineSubtotal,
  lineTable,
  lineTotal,
  note,
  rounded,
  row,
  table,
} from '@milkpool/documents';
import { takenOff, total, type Block, type Row } from '@milkpool/documents';
import { cwt, dec, exact, formatDate, present, sumBy, totalOf, type Line } from '@milkpool/figures';
import {
  isSort,
  linesOfSort,
  PREMIUM_BASES,
  type DueDates,
  type PayItem,
  type PremiumBasis,
  type ProducerCheck,
} from '@milkpool/orders';
import type { PayRun } from '../runs/pay-runs';

const COMPONENTS: Record<Exclude<PremiumBasis, 'cwt'>, { key: string; label: string }> = {
  butterfat: { key: 'butterfat', label: 'Butterfat, per pound' },
  protein: { key: 'protein', label: 'Protein, per pound' },
  other_solids: { key: 'otherSolids', label: 'Other solids, per pound' },
};

/** § .73 asks for the rate used in paying wherever it is not the minimum. */
export function ratesPaid(check: ProducerCheck, lines: readonly Line[]): Block[] {
  const premiums = lines.filter((line) => isSort(line, 'premium'));
  if (premiums.length === 0 || dec(check.pounds).isZero()) return [];

  const components = PREMIUM_BASES.flatMap((basis): Row[] => {
    if (basis === 'cwt') return [];
    const { key, label } = COMPONENTS[basis];
    const minimum = check.grossLines.find((line) => line.key === key)?.rate;
    const above = sumBy(premiums, (line) => (isSort(line, `premium.${basis}`) ? (line.rate ?? 0) : 0));
    if (minimum === undefined || above.isZero()) return [];
    return [row(label, figure(minimum), figure(exact(above, 4)), figure(exact(above.plus(minimum), 4)))];
  });
  const values = [dec(check.gross), totalOf(premiums), totalOf(premiums).plus(check.gross)];
  const whole = row('Your milk in all, per cwt', ...values.map((value) => rounded(value.div(cwt(check.pounds)), 4)));
  return [
    table({
      title: 'Rates paid above the minimum',
      columns: [{ title: 'For', wide: true }, { title: 'Minimum' }, { title: 'Premium' }, { title: 'Rate paid' }],
      rows: [...components, whole],
    }),
  ];
}

export function runNote({ run, madeOn }: PayRun): Block {
  const replacing = run > 1 ? ` It replaces run ${run - 1}.` : '';
  return note(`This is the payroll as it was run on ${formatDate(madeOn)}.${replacing}`);
}

/** A payment to a cooperative, with who owes it. */
export interface OwedItem {
  payer: string;
  item: PayItem;
  /** The lines of the least partial payment. */
  partialLines: Line[];
}

/** The partial and final payments for milk from a cooperative's plants, each with its date. */
export function plantPayments(title: string, owed: readonly OwedItem[], dueDates: DueDates): Block[] {
  if (owed.length === 0) return [];
  const partialDue = present(dueDates.partials[0], 'a partial payment').toCooperatives;
  const partialOf = ({ item, partialLines }: OwedItem): Line[] => [
    ...partialLines,
    ...linesOfSort(item, 'advance').map(takenOff),
  ];
  const rows = owed.flatMap((each) => {
    const { supplier, lines, due, net } = each.item;
    return [
      group(`${supplier.name} (${supplier.id}) to ${supplier.reportId}, paid for by ${each.payer}`),
      ...partialOf(each).map(lineRow),
      lineSubtotal(`Partial payment, due ${formatDate(partialDue)}`, totalOf(partialOf(each))),
      ...lines.map(lineRow),
      lineSubtotal(`Final payment, due ${formatDate(due)}`, net),
    ];
  });
  const all = sumBy(owed, (each) => totalOf(partialOf(each)).plus(each.item.net));
  return [lineTable(title, [...rows, lineTotal('Total', all)])];
}

/** What is paid or recovered for members who had no milk with that handler this month. */
export function otherPayments(owed: readonly OwedItem[]): Block[] {
  if (owed.length === 0) return [];
  const rows = owed.flatMap(({ payer, item }) =>
    item.lines.map((line) => row(payer, `${item.supplier.name}: ${line.label}`, day(item.due), amount(line.amount))),
  );
  return [
    table({
      title: 'Other amounts, for earlier months',
      columns: [{ title: 'From' }, { title: 'Item', wide: true }, { title: 'Due' }, { title: 'Amount' }],
      rows: [...rows, total('Total', null, null, amount(sumBy(owed, ({ item }) => item.net)))],
    }),
  ];
}
