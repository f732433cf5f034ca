export * from './price-survey';
export * from './sale';
export * from './screening';
export * from './weekly-averages';
