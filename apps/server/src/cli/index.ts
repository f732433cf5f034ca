export * from './figures';
export * from './options';
export * from './output';
export * from './usage';
export * from './with-app';
