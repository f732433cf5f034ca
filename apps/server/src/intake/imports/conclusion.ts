import { blocking, blocks, formatCount, Refusal, type Finding } from '@milkpool/figures';
import type { AuditEvent } from '../../core';
import type { SubmissionRecord } from '../submissions/submission.entity';
import { isDeliveries } from '../tables/deliveries';
import type { ImportRun } from './import-run';

/** Under the header. */
const FIRST_ROW = 2;

/** Refuses the import if anything blocks, with all that was found in all its files. */
export function refuseIfBlocked(run: ImportRun, others: readonly Finding[]): void {
  const findings = [...others, ...run.files.flatMap((file) => file.findings)];
  const errors = findings.filter(blocks);
  if (errors.length === 0) return;

  // The submissions are being rolled back, so nothing may point at them. A form of one row has no file or row to name.
  const isForm = run.circumstances.origin === 'form';
  const isOneRow = isForm && findings.every(({ row }) => row === undefined || row === FIRST_ROW);
  const placed = [...errors, ...findings.filter((finding) => !blocks(finding))].map(
    ({ submissionId, file, row, ...finding }) => ({
      ...finding,
      file: isForm ? undefined : file,
      row: isOneRow ? undefined : row,
    }),
  );
  throw new Refusal(
    `Nothing was ${isForm ? 'filed' : 'imported'}: ${formatCount(errors.length, 'error')} to correct.`,
    placed,
  );
}

/** Lets each area act on its table's changes, and gathers what they find. */
export async function runHooks(run: ImportRun): Promise<Finding[]> {
  const findings: Finding[][] = [];
  for (const [table, { added, superseded }] of run.changes) {
    try {
      findings.push((await table.afterImport?.(run.ctx, added, superseded)) ?? []);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      findings.push(error.findings.some(blocks) ? [...error.findings] : [blocking('refused', error.message)]);
    }
  }
  return findings.flat();
}

/** Seals the submission, the rows that it filed, and which rows it superseded. */
export function auditEventOf(submission: SubmissionRecord): AuditEvent {
  const { id, tableName, fileName, sha256, origin, reason, orders, months, rowCount, replaced } = submission;
  const table = isDeliveries({ name: tableName }) ? 'delivery_groups' : 'book_rows';
  return {
    action: sha256 ? 'submission.file' : 'submission.withdraw',
    subject: `Submission ${id}, ${fileName}`,
    reason,
    order: orders.length === 1 ? orders[0] : null,
    detail: { submissionId: id, table: tableName, sha256, origin, orders, months, rows: rowCount, replaced },
    seals: [
      { table: 'submissions', ids: [id] },
      { table, where: { submission_id: id }, omit: ['superseded_by'] },
      { table, where: { superseded_by: id }, omit: ['packed', 'data'] },
    ],
  };
}
