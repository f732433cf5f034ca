import { dec, exact, present, type Exact } from '@milkpool/figures';
import type { Delivery } from '@milkpool/orders';
import type { Context } from '../../core';
import { fileNames } from './stored-groups';
import type { Conditions } from '../book/conditions';

/** What groups must share to be summed. One that lacks a test stands alone. */
const KEY = `producer_id, handler_id, plant_id, diverted_from, half, credit_date, credit, pooled, basis,
  CASE WHEN untested THEN id END`;
const SUMS = 'first_row, days, pickups, pounds, butterfat_lb, protein_lb, other_solids_lb, scc_times_lb';

/** No identifier holds a control character. One text is several times quicker to fetch than its columns apart. */
function tabbed(columns: string): string {
  return `concat(${columns.replaceAll(',', ", E'\\t',")})`;
}

function deliveryOf(key: string, sums: string, submissionId: number, file: string): Delivery {
  const [producerId = '', handlerId = '', plantId = '', divertedFrom, half, date, credit, pooled, basis] =
    key.split('\t');
  const [row, days, pickups, pounds = '', butterfatLb, proteinLb, otherSolidsLb, sccTimesLb] = sums.split('\t');
  return {
    source: { submissionId, file, row: Number(row) },
    producerId,
    handlerId,
    plantId,
    divertedFrom: divertedFrom || null,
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
export async function deliveryTotals({ db }: Context, where: Conditions): Promise<Delivery[]> {
  const groups = await db.query<{ submissionId: number; key: string; sums: string }[]>(
    `SELECT source_id AS "submissionId", ${tabbed(KEY)} AS key, ${tabbed(SUMS)} AS sums
     FROM delivery_groups WHERE ${where.sql} ORDER BY source_id, first_row`,
    where.parameters,
  );
  const files = await fileNames(
    { db },
    groups.map(({ submissionId }) => submissionId),
  );

  const totals = new Map<string, Delivery>();
  for (const { submissionId, key, sums } of groups) {
    const delivery = deliveryOf(key, sums, submissionId, present(files.get(submissionId), "a group's file"));
    const total = totals.get(key);
    if (total) addTo(total, delivery);
    else totals.set(key, delivery);
  }
  return [...totals.values()];
}
