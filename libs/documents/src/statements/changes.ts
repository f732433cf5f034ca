import { dec, indexBy, totalOf, type Line } from '@milkpool/figures';
import { quantityOf } from '../line-table';
import { amount, group, note, row, subtotal, table, type Block, type Row } from '../model';

/** The same part of a statement in two revisions, as lines that add up to its result. */
export interface Comparison {
  title?: string;
  result: string;
  before: Line[];
  now: Line[];
}

const COLUMNS = [
  { title: 'Item', wide: true },
  { title: 'Quantity before' },
  { title: 'Quantity now' },
  { title: 'Amount before' },
  { title: 'Amount now' },
  { title: 'Change', width: 12 },
];

/** Numbered lines, such as deductions, keep their key when one is dropped, so the label must agree too. */
function identity(line: Line): string {
  return `${line.key}\n${line.label}`;
}

function changedRows({ before, now }: Comparison): Row[] {
  const [earlier, later] = [indexBy(before, identity), indexBy(now, identity)];
  return [...indexBy([...now, ...before], identity)].flatMap(([id, { label }]) => {
    const [was, is] = [earlier.get(id), later.get(id)];
    const change = dec(is?.amount ?? 0).minus(was?.amount ?? 0);
    if (change.isZero() && was?.quantity === is?.quantity) return [];
    const quantities = [was, is].map((line) => (line ? quantityOf(line) : null));
    const amounts = [was, is].map((line) => (line ? amount(line.amount) : null));
    return [row(label, ...quantities, ...amounts, amount(change))];
  });
}

function comparisonRows(comparison: Comparison): Row[] {
  const changed = changedRows(comparison);
  if (changed.length === 0) return [];
  const [was, is] = [totalOf(comparison.before), totalOf(comparison.now)];
  return [
    ...(comparison.title ? [group(comparison.title)] : []),
    ...changed,
    subtotal(comparison.result, null, null, amount(was), amount(is), amount(is.minus(was))),
  ];
}

export interface Changes {
  /** Undefined where this statement's figures stand as they were. */
  stamp?: string;
  blocks: Block[];
}

/** What a later revision changed on one statement. The reason is left out: it may be another handler's business. */
export function changesSince(revision: number, comparisons: Comparison[]): Changes {
  if (revision === 1) return { blocks: [] };
  const rows = comparisons.flatMap(comparisonRows);
  if (rows.length === 0) return { blocks: [note(`Revision ${revision} of the month changed none of these amounts.`)] };
  return {
    stamp: 'Corrected',
    blocks: [table({ title: `What changed since revision ${revision - 1}`, columns: COLUMNS, rows })],
  };
}
