export type { Filing } from './filing';
export { blockingFirst, filingOf, review } from './review';
