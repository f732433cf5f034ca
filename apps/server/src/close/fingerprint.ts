import { compareText } from '@milkpool/figures';
import type { MonthFacts } from '@milkpool/orders';
import { createHash } from 'node:crypto';
import type { Calculation } from './calculation';

/** Where a row stood and what a party is called change no figure. */
const PASSED_OVER = new Set(['source', 'sources', 'name', 'address', 'gradeAId', 'payrollNo', 'fromMonth']);

/**
 * The same text for the same content, whatever the order of its rows. Empty values are left out, so that an input
 * stored before some table or column existed is like one in which that is empty.
 */
function canonical(value: unknown): string {
  if (value === null || value === undefined || value === false) return '';
  if (typeof value !== 'object') return JSON.stringify(value);
  const parts = Array.isArray(value)
    ? value.map(canonical)
    : Object.entries(value).map(([key, each]) => {
        const text = PASSED_OVER.has(key) ? '' : canonical(each);
        return text && `${key}:${text}`;
      });
  const content = parts.filter(Boolean).sort(compareText).join();
  return content && `(${content})`;
}

/** The tables in which two inputs for one month differ. */
export function changedTables(before: MonthFacts, after: MonthFacts): string[] {
  const tablesOf = ({ filed, differentials, carried }: MonthFacts): Record<string, unknown> => {
    const { reportLines, nonpoolLines, otherOrderClasses, ...others } = filed;
    const renamed = { reports: reportLines, nonpool_utilization: nonpoolLines, other_order_classes: otherOrderClasses };
    return { ...others, ...renamed, differentials, plants: [filed.plants, carried.newlyPooledPlantIds] };
  };
  const [was, is] = [tablesOf(before), tablesOf(after)];
  const differs = (table: string): boolean =>
    JSON.stringify(was[table]) !== JSON.stringify(is[table]) && canonical(was[table]) !== canonical(is[table]);
  return Object.keys(is).filter(differs).sort(compareText);
}

/** Names a draft by the money that it comes to, so that what is closed is what was looked at. */
export function digestOf({ result }: Calculation): string {
  const checks = result.checks.map(({ reportId, producerId, gross, final }) => [reportId, producerId, gross, final]);
  return createHash('sha256')
    .update(JSON.stringify([result.pool, result.obligations, checks]))
    .digest('hex');
}
