export * from './month-prices';
