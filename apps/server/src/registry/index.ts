export * from './registry';
export * from './registry.module';
export * from './tables';
