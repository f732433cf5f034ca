import { Refusal } from '@milkpool/figures';
import { Conditions } from '../book/conditions';
import { storedRows } from '../book/stored-rows';
import type { TableDefinition } from '../catalog/table-definition';
import { partsOfSubmission, supersedeParts, type FiledPart } from '../deliveries/delivery-parts';
import { partReplacements } from '../deliveries/file-deliveries';
import { deliveriesTable, isDeliveries } from '../tables/deliveries';
import { withdrawRows } from './file-rows';
import type { ImportRun } from './import-run';

export async function withdrawParts(run: ImportRun, parts: FiledPart[]): Promise<void> {
  const outgoing = parts.map(({ order, month, handlerId }) => ({ order, month, handlerId }));
  for (const part of outgoing) run.rights.assertMayChange(deliveriesTable, part);
  await supersedeParts(run.ctx, parts, await run.withdraw(deliveriesTable, partReplacements(parts), outgoing));
}

/** Takes out of force all that still is of one submission. Pickups corrected in place go with their file. */
export async function withdrawSubmission(run: ImportRun, table: TableDefinition, submissionId: number): Promise<void> {
  const nothingLeft = new Refusal(`Submission ${submissionId} has no rows of its own in force to withdraw.`);
  if (isDeliveries(table)) {
    const parts = await partsOfSubmission(run.ctx, submissionId);
    if (parts.length === 0) throw nothingLeft;
    return withdrawParts(run, parts);
  }
  const rows = await storedRows(run.ctx, table, new Conditions().current().given(submissionId, 'submission_id = ?'));
  if (rows.length === 0) throw nothingLeft;
  for (const { values } of rows) run.rights.assertMayChange(table, values);
  return withdrawRows(run, table, rows);
}
