export * from './app';
export * from './cleanup';
export * from './command';
export * from './database';
export * from './needs';
export * from './redis';
export * from './waiting';
