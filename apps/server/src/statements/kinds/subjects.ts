import { reportName, type Parties } from '@milkpool/documents';
import { sortedGroups } from '@milkpool/figures';
import type { MonthDocument } from '../document-kind';
import type { StoredMonth } from '../stored-month';

type Content = Pick<MonthDocument, 'build' | 'bundle'>;

/** One document for each of these handlers, which is its own to fetch. */
export function forHandlers(
  { closed }: StoredMonth,
  handlerIds: string[],
  contentOf: (handlerId: string) => Content,
): MonthDocument[] {
  return sortedGroups(handlerIds, (id) => id).map(([id]) => ({
    subject: { id, name: closed.directory.handler(id).name },
    handlerId: id,
    ...contentOf(id),
  }));
}

export interface OwnReport {
  reportId: string;
  handlerId: string;
}

/** Where a revision gave the plant another operator, the first one's checks are not the second one's to see. */
export function isIn({ reportId, handlerId }: OwnReport): (payee: Parties) => boolean {
  return (payee) => payee.reportId === reportId && payee.handlerId === handlerId;
}

/** One document for each report that these checks are in, which is its handler's to fetch. */
export function forReports(
  { closed }: StoredMonth,
  payees: Parties[],
  contentOf: (report: OwnReport) => Content,
): MonthDocument[] {
  return sortedGroups(payees, ({ reportId }) => reportId).map(([reportId, [{ handlerId }]]) => ({
    subject: { id: reportId, name: reportName(closed.directory, reportId) },
    handlerId,
    ...contentOf({ reportId, handlerId }),
  }));
}
