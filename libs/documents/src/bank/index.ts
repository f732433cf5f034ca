export * from './credit-file';
export { bankText } from './fields';
export * from './nacha';
export * from './routing-number';
