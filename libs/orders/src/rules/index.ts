export * from './due-dates';
export { isOrderNumber, orderName, orderRules, ordersInForce } from './in-force';
export * from './order-rules';
