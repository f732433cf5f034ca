export * from './partial-payment';
