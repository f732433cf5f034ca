export * from './clock';
export * from './connection';
export * from './discover';
export * from './errors';
export * from './postgres/embedded-postgres';
export * from './postgres/free-port';
export * from './secret-key';
export * from './settings';
