export * from './job';
export * from './jobs';
