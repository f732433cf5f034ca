export * from './append-only';
export * from './sql-migration';
