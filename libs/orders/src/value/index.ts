export * from './price-map';
