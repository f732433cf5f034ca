export * from './book';
export * from './month-input';
export * from './month-result';
