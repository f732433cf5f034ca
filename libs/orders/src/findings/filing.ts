import type { Finding, Source } from '@milkpool/figures';
import type { Directory } from '../month/directory';
import type { MonthFacts } from '../month/month-input';
import type { Report } from '../month/reports';

/** A month as it was filed, before any of it is classified. */
export interface Filing {
  facts: MonthFacts;
  directory: Directory;
  reports: Report[];
}

export type Check = (filing: Filing) => Finding[];

/** A row of a report, which that report's handler may be shown. */
export function within(report: Pick<Report, 'id' | 'handlerId'>, source?: Source, column?: string): Partial<Finding> {
  return { ...source, ...(column && { column }), reportId: report.id, handlerId: report.handlerId };
}
