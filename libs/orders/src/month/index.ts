export * from './book';
export * from './month-input';
export * from './month-result';
export * from './settle-month';
export * from './summary';
export { Directory, isPoolKind } from './directory';
export { testsNeeded } from './producer-milk';
export { gatherReports, isMissing, isProducerMilk, reportIdOf, type Report } from './reports';
export * from './opening-inventory';
