export { creditCountiesTable } from './credit-counties';
export { disallowancesTable } from './disallowances';
export { distancesTable } from './distances';
export { hurricaneCostsTable } from './hurricane-costs';
export { CREDIT_SETTINGS } from './settings';
export { springShipmentsTable } from './spring-shipments';
