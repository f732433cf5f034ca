import { blocking, formatCount, groupBy } from '@milkpool/figures';
import { copyRows } from '../../core';
import { Conditions } from '../book/conditions';
import { scopeOf, storedRows, type StoredRow } from '../book/stored-rows';
import { visibleRows } from '../book/visibility';
import { monthOfRow, orderOfRow, sourced, type TableDefinition } from '../catalog/table-definition';
import type { Replacement } from '../submissions/submission.entity';
import type { ImportRun, RowAddress } from './import-run';
import type { IncomingFile } from './incoming-file';
import { contentOf, describeScope, planRows, type IncomingRow, type ScopeChange } from './plan-rows';

const COLUMNS = ['submission_id', 'table_name', 'row_no', 'scope', 'order_no', 'month', 'data', 'warnings'];
const SCOPES_NAMED = 3;

function rowReplacements(table: TableDefinition, rows: readonly StoredRow[]): Replacement[] {
  return [...groupBy(rows, ({ source }) => source.submissionId)].map(([submissionId, same]) => {
    const scopes = [...groupBy(same, ({ scope }) => scope).values()];
    const named = scopes.slice(0, SCOPES_NAMED).map(([{ values }]) => describeScope(table, values));
    const others = scopes.length > SCOPES_NAMED ? [`and ${scopes.length - SCOPES_NAMED} more`] : [];
    const what = `${formatCount(same.length, 'row')} (${[...named, ...others].join('; ')})`;
    return { submissionId, file: same[0].source.file, rows: same.length, what };
  });
}

async function supersede(
  run: ImportRun,
  table: TableDefinition,
  rows: StoredRow[],
  submissionId: number,
): Promise<void> {
  if (rows.length === 0) return;
  await run.ctx.db.query('UPDATE book_rows SET superseded_by = $1 WHERE id = ANY($2)', [
    submissionId,
    rows.map(({ id }) => id),
  ]);
  for (const row of rows) run.changeOf(table).superseded.push(sourced(row.values, row.source));
}

export async function withdrawRows(run: ImportRun, table: TableDefinition, rows: StoredRow[]): Promise<void> {
  const outgoing = rows.map(({ values }) => values);
  await supersede(run, table, rows, await run.withdraw(table, rowReplacements(table, rows), outgoing));
}

async function submitFile(
  run: ImportRun,
  file: IncomingFile,
  rows: IncomingRow[],
  replaced: StoredRow[],
): Promise<void> {
  const { table } = file.arrival;
  const outgoing = replaced.map(({ values }) => values);
  const submissionId = await run.submit(file, rows.length, rowReplacements(table, replaced), outgoing);
  await supersede(run, table, replaced, submissionId);

  rows.sort((a, b) => a.number - b.number);
  const records = rows.map(({ number, scope, values, warnings }) => [
    submissionId,
    table.name,
    number,
    scope,
    orderOfRow(values),
    monthOfRow(values),
    values,
    warnings.length > 0 ? warnings : null,
  ]);
  await copyRows(run.ctx, 'book_rows', COLUMNS, records);
  const { added } = run.changeOf(table);
  for (const { number, values } of rows) added.push(sourced(values, { submissionId, file: file.name, row: number }));
}

async function readRows(table: TableDefinition, files: IncomingFile[]): Promise<IncomingRow[]> {
  const byFile: IncomingRow[][] = [];
  for (const file of files) {
    const rows = await file.allRows();
    byFile.push(
      rows.map(({ number, values, warnings }) => ({ number, values, warnings, file, scope: scopeOf(table, values) })),
    );
  }
  return byFile.flat();
}

/** Whoever they belong to: a key is taken even if its row is not the sender's to see. */
function currentRows(run: ImportRun, table: TableDefinition, incoming: IncomingRow[]): Promise<StoredRow[]> {
  const scopes = [...new Set(incoming.map(({ scope }) => scope))];
  return storedRows(run.ctx, table, new Conditions().current().given(scopes, 'scope = ANY(?)'));
}

function refuseOthersRows(run: ImportRun, changes: ScopeChange[]): void {
  for (const { rows, replaces } of changes) {
    if (replaces.every(({ values }) => !run.rights.objectionTo(values))) continue;
    const message = 'This would replace a row that is not yours to change. Leave it out, or ask an administrator.';
    rows[0].file.report(blocking('not-yours', message, { row: rows[0].number }));
  }
}

/**
 * Files one table's rows from all the files of an import. It does so even where some were refused, so that the tables
 * read after it are checked against them; the import is then rolled back.
 */
export async function fileRows(run: ImportRun, table: TableDefinition, files: IncomingFile[]): Promise<void> {
  const incoming = await readRows(table, files);
  const changes = planRows(table, incoming, await currentRows(run, table, incoming), run.mode);
  refuseOthersRows(run, changes);
  for (const { scope } of incoming) run.scopesSeen.add(scope);

  const added = groupBy(
    changes.flatMap(({ rows }) => rows),
    ({ file }) => file,
  );
  const changesByFile = groupBy(changes, ({ rows }) => rows[0].file);
  for (const file of files) {
    const rows = added.get(file);
    if (rows) await submitFile(run, file, rows, changesByFile.get(file)?.flatMap(({ replaces }) => replaces) ?? []);
  }
}

/** Replaces one row with the row of a form, or withdraws it. The other rows of its scope stay. */
export async function correctRow(
  run: ImportRun,
  table: TableDefinition,
  target: RowAddress,
  form: IncomingFile | null,
): Promise<void> {
  const where = (await visibleRows(run.ctx, table))
    .given(target.submissionId, 'submission_id = ?')
    .given(target.row, 'row_no = ?');
  const old = run.currentOf(await storedRows(run.ctx, table, where));
  run.rights.assertMayChange(table, old.values);
  if (!form) return withdrawRows(run, table, [old]);

  const incoming = await readRows(table, [form]);
  const others = (await currentRows(run, table, incoming)).filter(({ id }) => id !== old.id);
  const [change] = planRows(table, incoming, others, 'add');
  if (change && contentOf(change.rows[0]) !== contentOf(old)) await submitFile(run, form, change.rows, [old]);
}
