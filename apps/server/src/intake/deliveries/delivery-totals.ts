import { dec, exact, type Exact, type Source } from '@milkpool/figures';
import type { Delivery } from '@milkpool/orders';
import type { Context } from '../../core';
import type { Conditions } from '../book/conditions';
import { fileNamesOf } from '../submissions/file-names';

/** What groups must share to be summed. One that lacks a test stands alone. */
const KEY = `producer_id, handler_id, plant_id, diverted_from, half, credit_date, credit, pooled, basis,
  CASE WHEN untested THEN id END`;
const SUMS = 'first_row, days, pickups, pounds, butterfat_lb, protein_lb, other_solids_lb, scc_times_lb';

/** No identifier holds a control character. One text is several times quicker to fetch than its columns apart. */
function tabbed(columns: string): string {
  return `concat(${columns.replaceAll(',', ", E'\\t',")})`;
}

/** Gives one string for all that are equal: fewer to keep, and quicker to group by. */
function sharedTexts(): (text: string) => string {
  const texts = new Map<string, string>();
  return (text) => {
    const known = texts.get(text);
    if (known === undefined) texts.set(text, text);
    return known ?? text;
  };
}

function deliveryOf(
  key: string,
  sums: string,
  { submissionId, file }: Omit<Source, 'row'>,
  shared: (text: string) => string,
): Delivery {
  const [producerId = '', handlerId = '', plantId = '', divertedFrom, half, date, credit, pooled, basis] =
    key.split('\t');
  const [row, days, pickups, pounds = '', butterfatLb, proteinLb, otherSolidsLb, sccTimesLb] = sums.split('\t');
  return {
    source: { submissionId, file, row: Number(row) },
    producerId: shared(producerId),
    handlerId: shared(handlerId),
    plantId: shared(plantId),
    divertedFrom: divertedFrom ? shared(divertedFrom) : null,
    half: half === '1' ? 1 : 2,
    date: date || null,
    days: Number(days),
    pickups: Number(pickups),
    pounds,
    butterfatLb: butterfatLb || null,
    proteinLb: proteinLb || null,
    otherSolidsLb: otherSolidsLb || null,
    sccTimesLb: sccTimesLb || null,
    credit: (credit || null) as Delivery['credit'],
    pooled: pooled === 't',
    basis: basis === 'farm' ? 'farm' : 'plant',
  };
}

/** A sum is unknown if either of its terms is. */
function plus(a: Exact | null, b: Exact | null): Exact | null {
  return a === null || b === null ? null : exact(dec(a).plus(b));
}

function addTo(total: Delivery, more: Delivery): void {
  total.days |= more.days;
  total.pickups += more.pickups;
  total.pounds = exact(dec(total.pounds).plus(more.pounds));
  for (const test of ['butterfatLb', 'proteinLb', 'otherSolidsLb', 'sccTimesLb'] as const)
    total[test] = plus(total[test], more[test]);
}

/** Few groups share a key, so they are added up here: a GROUP BY would take longer than reading them all. */
export async function deliveryTotals(ctx: Context, where: Conditions): Promise<Delivery[]> {
  const groups = await ctx.db.query<{ submissionId: number; key: string; sums: string }[]>(
    `SELECT source_id AS "submissionId", ${tabbed(KEY)} AS key, ${tabbed(SUMS)} AS sums
     FROM delivery_groups WHERE ${where.sql} ORDER BY source_id, first_row`,
    where.parameters,
  );
  const fileOf = await fileNamesOf(
    ctx,
    groups.map(({ submissionId }) => submissionId),
  );

  const shared = sharedTexts();
  const totals = new Map<string, Delivery>();
  for (const { submissionId, key, sums } of groups) {
    const delivery = deliveryOf(key, sums, { submissionId, file: fileOf(submissionId) }, shared);
    const total = totals.get(key);
    if (total) addTo(total, delivery);
    else totals.set(key, delivery);
  }
  return [...totals.values()];
}
