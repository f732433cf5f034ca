export { Prices } from './prices';
export { PricesModule } from './prices.module';
export { differentialsTable } from './tables/differentials';
