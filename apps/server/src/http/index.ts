export * from './download';
export * from './fields';
export * from './paging';
export * from './params';
export * from './permission';
export { InvalidRequest } from './validation';
