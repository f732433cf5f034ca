import { formatCount, formatFigure, groupBy, indexBy, present, Refusal, sumBy, type NonEmpty } from '@milkpool/figures';
import type { ReadRow, Values } from '@milkpool/tables';
import { copyRows, type CopyRow } from '../../core';
import { visibleDeliveries } from '../book/visibility';
import type { ImportRun, RowAddress } from '../imports/import-run';
import type { IncomingFile } from '../imports/incoming-file';
import type { Replacement } from '../submissions/submission.entity';
import { deliveriesTable } from '../tables/deliveries';
import { unpack } from './packed-pickups';
import type { PickupValues } from './pickup-columns';
import { GROUP_COLUMNS, PickupGroups } from './pickup-groups';
import { holdingRow, storedGroups, type StoredGroup } from './stored-groups';

const COLUMNS = ['submission_id', 'source_id', 'part_of', ...GROUP_COLUMNS];

interface FiledPickup {
  group: StoredGroup;
  row: number;
  values: PickupValues;
}

interface Correction extends FiledPickup {
  /** Absent for a withdrawal. */
  replacement?: ReadRow<Values>;
}

function addressKey({ submissionId, row }: RowAddress): string {
  return `${submissionId} ${row}`;
}

async function findPickups(run: ImportRun, targets: readonly RowAddress[]): Promise<FiledPickup[]> {
  if (indexBy(targets, addressKey).size < targets.length) throw new Refusal('A pickup is named twice. Name each once.');
  const unpacked = new Map<string, FiledPickup>();
  for (const target of targets) {
    if (unpacked.has(addressKey(target))) continue;
    const where = holdingRow(await visibleDeliveries(run.ctx), target.submissionId, target.row);
    const group = run.currentOf(await storedGroups(run.ctx, where));
    for (const { number: row, values } of unpack(group.packed, group)) {
      unpacked.set(addressKey({ submissionId: group.sourceId, row }), { group, row, values });
    }
  }
  return targets.map((target) => present(unpacked.get(addressKey(target)), 'the pickup'));
}

function replacementOf(pickups: NonEmpty<FiledPickup>): Replacement {
  const [{ group, row, values }] = pickups;
  const pounds = formatFigure(sumBy(pickups, (pickup) => pickup.values.pounds));
  const what =
    pickups.length === 1
      ? `row ${row} (${pounds} lb from producer ${values.producerId} on ${values.date})`
      : `${formatCount(pickups.length, 'row')} (${pounds} lb)`;
  return { submissionId: group.sourceId, file: group.file, rows: pickups.length, what };
}

/** Each touched group's other pickups under their own rows, and then the new pickups. */
function* refiled(corrections: Correction[], submissionId: number): Generator<CopyRow> {
  const groups = new PickupGroups();
  for (const [group, own] of groupBy(corrections, (correction) => correction.group)) {
    for (const { number, values } of unpack(group.packed, group)) {
      if (own.some(({ row }) => row === number)) continue;
      groups.add(number, values, group.warnings?.filter(({ row }) => row === number) ?? []);
    }
    yield* groups.take(submissionId, group.sourceId, group.partOf);
    for (const { replacement } of own) {
      if (replacement) groups.add(replacement.number, replacement.values as PickupValues, replacement.warnings);
    }
    yield* groups.take(submissionId, submissionId, group.partOf);
  }
}

/**
 * Replaces pickups with the rows of a form, one for one, or withdraws them. Their groups are superseded and filed
 * again. All stay in the part that they were in, so that a corrected file replaces them together.
 */
export async function correctPickups(
  run: ImportRun,
  targets: readonly RowAddress[],
  form: IncomingFile | null,
): Promise<void> {
  const pickups = await findPickups(run, targets);
  for (const { values } of pickups) run.rights.assertMayChange(deliveriesTable, values);

  const rows = (await form?.allRows()) ?? [];
  const corrections = pickups
    .map((pickup, at) => ({ ...pickup, replacement: rows[at] }))
    .filter(({ values, replacement }) => JSON.stringify(replacement?.values) !== JSON.stringify(values));
  if (form?.refused || corrections.length === 0) return;

  const replaced = [...groupBy(corrections, ({ group }) => group.sourceId).values()].map(replacementOf);
  const outgoing = corrections.map(({ values }) => values);
  const submissionId = await (form
    ? run.submit(form, corrections.length, replaced, outgoing)
    : run.withdraw(deliveriesTable, replaced, outgoing));
  const groupIds = corrections.map(({ group }) => group.id);
  await run.ctx.db.query('UPDATE delivery_groups SET superseded_by = $1 WHERE id = ANY($2)', [submissionId, groupIds]);
  await copyRows(run.ctx, 'delivery_groups', COLUMNS, refiled(corrections, submissionId));
}
