export type { PartialRun, ReportedPay } from './advances';
export { balanceLines, completionLines, correctionLines, revisionDifferences, type RevisedPay } from './brought';
export { finalPayroll, type FinalFacts } from './final-payroll';
export * from './partial-payroll';
export * from './pay-item';
export { PREMIUM_BASES, type PremiumBasis } from './pay-terms';
export * from './payroll-check';
export * from './plant-milk';
export * from './differentials';
