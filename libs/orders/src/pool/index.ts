export * from './price-steps';
