export * from './accounts';
export * from './classes';
export * from './month';
export * from './prices';
export * from './rules';
export * from './survey';
