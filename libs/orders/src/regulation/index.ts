import type { Finding } from '@milkpool/figures';
import type { Filing } from '../findings/filing';
import { reviewPartiallyRegulated } from './partially-regulated/review';
import { qualificationWarnings } from './qualification/qualify';

export * from './class1-estimate';
export * from './depooling';
export { partiallyRegulatedSummary, settlePartiallyRegulated } from './partially-regulated/settle';
export { qualify, type PoolingMonth } from './qualification/qualify';
export { Standards, type StandardInForce } from './qualification/standards';
export { touchBaseSeasonBefore } from './qualification/touch-base';
export * from './regulation-types';

export function reviewRegulation(filing: Filing): Finding[] {
  return [...reviewPartiallyRegulated(filing), ...qualificationWarnings(filing)];
}
