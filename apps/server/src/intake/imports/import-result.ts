import { formatCount, type Finding } from '@milkpool/figures';
import type { Period } from '../catalog/table-definition';
import type { Replacement } from '../submissions/submission.entity';
import { deliveriesTable } from '../tables/deliveries';
import { reportsTable } from '../tables/reports';
import { periodsOf } from './earlier-books';
import type { ImportRun } from './import-run';
import { distinctPeriods } from './periods';

export interface ImportedFile {
  file: string;
  table: string;
  /** Null where the file changed nothing. */
  submissionId: number | null;
  rowsRead: number;
  /** Those that were not there already. */
  rowsFiled: number;
}

export interface Supersession extends Replacement {
  bySubmissionId: number;
  /** A sentence that says what was replaced or withdrawn. */
  message: string;
}

export interface ImportResult {
  files: ImportedFile[];
  notices: Finding[];
  superseded: Supersession[];
  /** The orders and months that the files have deliveries or reports for, oldest first, changed or not. */
  periods: Period[];
}

export function resultOf(run: ImportRun, otherNotices: Finding[]): ImportResult {
  const submissionOf = new Map([...run.submissions].map(([submission, file]) => [file, submission]));
  const files = run.files.map((file) => ({
    file: file.name,
    table: file.arrival.table.name,
    submissionId: submissionOf.get(file)?.id ?? null,
    rowsRead: file.rowsRead,
    rowsFiled: submissionOf.get(file)?.rowCount ?? 0,
  }));
  const notices = run.files.flatMap((file) =>
    file.findings.map((finding) => ({ ...finding, submissionId: submissionOf.get(file)?.id })),
  );
  const superseded = [...run.submissions].flatMap(([{ id, replaced }, file]) =>
    replaced.map((each) => {
      const message = `${file ? `${file.name} replaces` : 'Withdrawn:'} ${each.what} of ${each.file}, submission ${each.submissionId}.`;
      return { ...each, bySubmissionId: id, message };
    }),
  );
  const periods = distinctPeriods([...periodsOf(run, deliveriesTable), ...periodsOf(run, reportsTable)]);
  return { files, notices: [...notices, ...otherNotices], superseded, periods };
}

function describeFile({ file, table, submissionId, rowsRead, rowsFiled }: ImportedFile): string {
  if (rowsRead === 0) return `${file}: no rows of ${table}. Nothing changed.`;
  if (submissionId === null) return `${file}: the same as what is already filed. Nothing changed.`;
  const unchanged = rowsRead > rowsFiled ? `; ${formatCount(rowsRead - rowsFiled, 'row')} already there` : '';
  return `${file}: ${formatCount(rowsFiled, 'row')} of ${table} filed as submission ${submissionId}${unchanged}.`;
}

/** A line for each file, and for each thing that was replaced. */
export function describeImport({ files, superseded }: ImportResult): string[] {
  return [...files.map(describeFile), ...superseded.map(({ message }) => message)];
}
