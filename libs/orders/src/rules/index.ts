export * from './due-dates';
export { isOrderNumber, orderName, orderRules, ordersInForce } from './in-force';
export { FIRST_MONTH } from './order-record';
export * from './order-rules';
