import { Conditions } from '../book/conditions';
import { storedRows } from '../book/stored-rows';
import { isMonthly, type Period, type TableDefinition } from '../catalog/table-definition';
import { filedParts, partKey } from '../deliveries/delivery-parts';
import { SubmissionRecord } from '../submissions/submission.entity';
import { deliveriesTable } from '../tables/deliveries';
import { reportsTable } from '../tables/reports';
import { withdrawRows } from './file-rows';
import type { ImportRun } from './import-run';
import { distinctPeriods, periodKey } from './periods';
import { withdrawParts } from './withdraw-submission';

export function periodsOf(run: ImportRun, table: TableDefinition): Period[] {
  const files = run.files.filter(({ arrival }) => arrival.table === table);
  return distinctPeriods(files.flatMap(({ periods }) => periods.pairs));
}

/**
 * A book that has both deliveries and reports for an order's month is the whole of that month:
 * whatever an earlier book filed for it, and this one lacks, is withdrawn.
 */
export async function withdrawWhatTheBookLacks(run: ImportRun, tables: readonly TableDefinition[]): Promise<void> {
  const { ctx } = run;
  const reported = new Set(periodsOf(run, reportsTable).map(periodKey));
  const periods = periodsOf(run, deliveriesTable).filter((period) => reported.has(periodKey(period)));

  const books = await ctx.db.find(SubmissionRecord, { select: { id: true }, where: { origin: 'book' } });
  const earlier = new Set(books.map(({ id }) => id));
  for (const { id } of run.submissions.keys()) earlier.delete(id);
  if (periods.length === 0 || earlier.size === 0) return;

  const parts = (await filedParts(ctx, periods)).filter(
    (part) => earlier.has(part.partOf) && !run.keptParts.has(partKey(part)),
  );
  if (parts.length > 0) await withdrawParts(run, parts);

  for (const table of tables.filter(isMonthly)) {
    const where = new Conditions().given(table.name, 'table_name = ?').current();
    const [orders, months] = [
      where.bind(periods.map(({ order }) => order)),
      where.bind(periods.map(({ month }) => month)),
    ];
    where.add(`(order_no, month) IN (SELECT * FROM unnest(${orders}::integer[], ${months}::text[]))`);
    const unseen = (await storedRows(ctx, table, where)).filter(({ scope }) => !run.scopesSeen.has(scope));
    // Lines corrected in place go with the rest of their report.
    const scopes = new Set(unseen.filter(({ source }) => earlier.has(source.submissionId)).map(({ scope }) => scope));
    if (scopes.size > 0)
      await withdrawRows(
        run,
        table,
        unseen.filter(({ scope }) => scopes.has(scope)),
      );
  }
}
