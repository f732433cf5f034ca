export { Checks, type CheckFilter, type CheckGroup, type ListedCheck } from './checks';
export { MonthViews, reportTotals, type ClosedMonth, type PoolComparison, type ReportTotals } from './month-views';
export { RevisionStore } from './revision-store';
export { Revisions, visibleFindings, type Revision, type RevisionKey, type RevisionOutcome } from './revisions';
export { ReportParams, RevisionQuery } from './revisions.dto';
export { RevisionsModule } from './revisions.module';
export type { MonthBasis, MonthTerms } from './stored-input';
export { Workings } from './workings';
export type { MonthInHand } from './month-in-hand';
