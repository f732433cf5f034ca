// Charts are imported from './charts', so that only the pages that draw one load the drawing library.
export * from './address';
export type { Column } from './columns';
export * from './data-table';
export * from './dialogs';
export * from './figures';
export * from './findings';
export * from './grid';
export * from './inputs';
export * from './jobs';
export * from './lines';
export * from './page';
export * from './paged-table';
export { useCan, useSignedIn, useToday } from './session';
export * from './sources';
export * from './states';
export { SearchBox } from './table-tools';
export * from './tabs';
