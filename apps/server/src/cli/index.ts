export * from './output';
export * from './usage';
export * from './with-app';
