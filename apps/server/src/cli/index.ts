export * from './figures';
export * from './options';
export * from './output';
export * from './secret-input';
export * from './usage';
export * from './with-app';
