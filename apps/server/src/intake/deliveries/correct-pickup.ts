import { formatFigure, present } from '@milkpool/figures';
import { copyRows } from '../../core';
import { visibleDeliveries } from '../book/visibility';
import type { ImportRun, RowAddress } from '../imports/import-run';
import type { IncomingFile } from '../imports/incoming-file';
import { deliveriesTable } from '../tables/deliveries';
import { unpack } from './packed-pickups';
import type { PickupValues } from './pickup-columns';
import { GROUP_COLUMNS, PickupGroups } from './pickup-groups';
import { holdingRow, storedGroups } from './stored-groups';

const COLUMNS = ['submission_id', 'source_id', 'part_of', ...GROUP_COLUMNS];

/**
 * Replaces one pickup with the row of a form, or withdraws it. Its group is superseded and the rest filed again
 * under their own rows. All stay in the part that they were in, so that a corrected file replaces them together.
 */
export async function correctPickup(run: ImportRun, target: RowAddress, form: IncomingFile | null): Promise<void> {
  const { ctx } = run;
  const where = holdingRow(await visibleDeliveries(ctx), target.submissionId, target.row);
  const group = run.currentOf(await storedGroups(ctx, where));
  const pickups = unpack(group.packed, group);
  const old = present(
    pickups.find(({ number }) => number === target.row),
    'the pickup',
  ).values;
  run.rights.assertMayChange(deliveriesTable, old);

  const [row] = (await form?.allRows()) ?? [];
  if (form?.refused || JSON.stringify(row?.values) === JSON.stringify(old)) return;

  const what = `row ${target.row} (${formatFigure(old.pounds)} lb from producer ${old.producerId} on ${old.date})`;
  const replaced = [{ submissionId: group.sourceId, file: group.file, rows: 1, what }];
  const submissionId = await (form
    ? run.submit(form, 1, replaced, [old])
    : run.withdraw(deliveriesTable, replaced, [old]));
  await ctx.db.query('UPDATE delivery_groups SET superseded_by = $1 WHERE id = $2', [submissionId, group.id]);

  const groups = new PickupGroups();
  for (const { number, values } of pickups.filter((pickup) => pickup.number !== target.row)) {
    groups.add(number, values, group.warnings?.filter((finding) => finding.row === number) ?? []);
  }
  await copyRows(ctx, 'delivery_groups', COLUMNS, groups.take(submissionId, group.sourceId, group.partOf));
  if (!row) return;
  groups.add(row.number, row.values as PickupValues, row.warnings);
  await copyRows(ctx, 'delivery_groups', COLUMNS, groups.take(submissionId, submissionId, group.partOf));
}
