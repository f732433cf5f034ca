import { dec, groupBy, totalOf, type Line } from '@milkpool/figures';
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

/** Numbered lines, such as deductions, change keys when one is dropped, so lines are paired by what the reader sees. */
function byLabel(lines: Line[]): Map<string, Line> {
  const alike = [...groupBy(lines, ({ label }) => label).values()];
  return new Map(alike.flatMap((same) => same.map((line, index) => [`${line.label}\n${index}`, line] as const)));
}

function comparisonRows({ title, result, before, now }: Comparison): Row[] {
  const [earlier, later] = [byLabel(before), byLabel(now)];
  const changed: Row[] = [];
  const unchanged: Line[] = [];
  for (const [id, line] of new Map([...later, ...earlier])) {
    const [was, is] = [earlier.get(id), later.get(id)];
    const change = dec(is?.amount ?? 0).minus(was?.amount ?? 0);
    const quantities = [was, is].map((each) => (each ? quantityOf(each) : null));
    const amounts = [was, is].map((each) => (each ? amount(each.amount) : null));
    if (change.isZero() && was?.quantity === is?.quantity) unchanged.push(line);
    else changed.push(row(line.label, ...quantities, ...amounts, amount(change)));
  }
  if (changed.length === 0) return [];

  const [was, is, rest] = [totalOf(before), totalOf(now), totalOf(unchanged)];
  return [
    ...(title ? [group(title)] : []),
    ...changed,
    ...(rest.isZero() ? [] : [row('All other lines', null, null, amount(rest), amount(rest), amount(0))]),
    subtotal(result, null, null, amount(was), amount(is), amount(is.minus(was))),
  ];
}

export const ONLY_THE_DIFFERENCE =
  'This statement replaces the earlier one. If that was paid, only the change remains to be paid or recovered.';

export interface Changes {
  /** Undefined where this statement's figures stand as they were. */
  stamp?: string;
  blocks: Block[];
}

/** What a later revision changed on one statement. The reason is left out: it may be another handler's business. */
export function changesSince(revision: number, comparisons: Comparison[], whatFollows: string): Changes {
  if (revision === 1) return { blocks: [] };
  const rows = comparisons.flatMap(comparisonRows);
  if (rows.length === 0) return { blocks: [note(`Revision ${revision} of the month changed none of these amounts.`)] };
  return {
    stamp: 'Corrected',
    blocks: [
      table({ title: `What changed since revision ${revision - 1}`, columns: COLUMNS, rows }),
      note(whatFollows),
    ],
  };
}
