import { FIRST_MONTH } from '../../rules/order-record';
import type { OrderNumber } from '../../rules/order-rules';
import type { PoolingRecord } from './pooling-record';

// Sections .7 and .13 of each order, from the text of January 2025.

type Distributing = Pick<PoolingRecord, 'from' | 'route_pct' | 'in_area_pct'>;

function distributing(routePct: string, from = FIRST_MONTH): Distributing {
  return { from, route_pct: { cite: '.7(a)', value: routePct }, in_area_pct: { cite: '.7(a)', value: '25' } };
}

const FALL = [9, 10, 11];
const MARCH_TO_JULY = [3, 4, 5, 6, 7];

const UPPER_PENINSULA = '003 013 033 041 043 053 061 071 083 095 097 103 109 131 153'.split(' ').map((id) => `26${id}`);

const northeast: PoolingRecord = {
  ...distributing('25'),
  shipping_pct: {
    cite: '.7(c)',
    value: '10',
    seasons: [{ months: FALL, value: '20' }],
    diversionsUpTo: '100',
    cooperativeDeliveries: true,
  },
  first_delivery_days: { cite: '.13(d)(1)', value: '1' },
  diversion_pct: {
    cite: '.13(d)(2)',
    value: '90',
    seasons: [{ months: FALL, value: '80' }],
    without: 'diversions_to_pool_plants',
  },
};

const appalachianAndSoutheast: PoolingRecord = {
  ...distributing('50'),
  shipping_pct: { cite: '.7(c)', value: '50' },
  cooperative_plant_pct: { cite: '.7(d)', value: '60' },
  touch_base_days: { cite: '.13(d)(1) and (2)', value: '1' },
  diversion_pct: {
    cite: '.13(d)(3)',
    plantCite: '.13(d)(4)',
    value: '25',
    seasons: [{ months: [12, 3, 4, 5, 6], value: '35' }],
    ofReceipts: true,
    without: 'transportation_credits',
  },
};

const florida: PoolingRecord = {
  ...distributing('50'),
  shipping_pct: { cite: '.7(c)', value: '60' },
  cooperative_plant_pct: { cite: '.7(d)', value: '60' },
  touch_base_days: { cite: '.13(d)(1)', value: '10' },
  diversion_pct: {
    cite: '.13(d)(2)',
    plantCite: '.13(d)(3)',
    value: '40',
    seasons: [
      { months: [7, 8, 9, 10, 11], value: '20' },
      { months: [12, 1, 2], value: '25' },
    ],
    ofReceipts: true,
  },
};

const upperMidwest: PoolingRecord = {
  ...distributing('15'),
  shipping_pct: {
    cite: '.7(c)',
    value: '10',
    diversionsUpTo: '100',
    cooperativeDeliveries: true,
    alsoTo: ['producer_handler', 'partially_regulated', 'other_order'],
  },
  first_delivery_days: { cite: '.13(d)(1)', value: '1' },
  diversion_pct: { cite: '.13(d)(2)', plantCite: '.13(d)(3)', value: '90', distributingOnly: true },
  diversion_area: {
    cite: '.13(d)',
    value: "Illinois, Iowa, Minnesota, the Dakotas, Wisconsin and Michigan's Upper Peninsula",
    fips: ['17', '19', '27', '38', '46', '55', ...UPPER_PENINSULA],
  },
  delivery_pct: {
    cite: '.13(d)(2)',
    value: '10',
    cooperativesOnly: true,
    alsoTo: ['producer_handler', 'partially_regulated'],
  },
  repooling_pct: { cite: '.13(f)', value: '125', seasons: [{ months: [3], value: '135' }], spares: 'growth' },
};

const central: PoolingRecord = {
  ...distributing('25'),
  shipping_pct: {
    cite: '.7(c)',
    value: '25',
    seasons: [{ months: MARCH_TO_JULY, value: '20' }],
    diversionsUpTo: '100',
    cooperativeDeliveries: true,
  },
  cooperative_plant_pct: { cite: '.7(d)', value: '35' },
  touch_base_days: {
    cite: '.13(d)(2)',
    value: '1',
    season: { months: [8, 9, 10, 11, 1, 2], otherwiseCite: '.13(d)(3)' },
  },
  first_delivery_days: { cite: '.13(d)(1)', value: '0' },
  diversion_pct: { cite: '.13(d)(4)', value: '75', seasons: [{ months: MARCH_TO_JULY, value: '80' }] },
  delivery_pct: { cite: '.13(d)(4)', value: '25', seasons: [{ months: MARCH_TO_JULY, value: '20' }] },
  repooling_pct: { cite: '.13(f)', value: '125', spares: 'all' },
};

const mideast: PoolingRecord = {
  ...distributing('30'),
  shipping_pct: {
    cite: '.7(c)',
    value: '40',
    diversionsUpTo: '90',
    alsoTo: ['producer_handler', 'partially_regulated'],
  },
  cooperative_plant_pct: {
    cite: '.7(d)',
    value: '30',
    seasons: [
      { months: [8], value: '35' },
      { months: FALL, value: '40' },
    ],
  },
  touch_base_days: { cite: '.13(d)(2)', value: '2', season: { months: [8, 9, 10, 11], otherwiseCite: '.13(d)(3)' } },
  first_delivery_days: { cite: '.13(d)(1)', value: '0' },
  diversion_pct: {
    cite: '.13(d)(4)',
    value: '50',
    seasons: [{ months: MARCH_TO_JULY, value: '60' }],
    without: 'diversions_to_pool_plants',
  },
  repooling_pct: { cite: '.13(f)', value: '115', seasons: [{ months: [3], value: '120' }], spares: 'growth' },
};

/** Its § .13 follows the Upper Midwest's paragraph for paragraph. */
const california: PoolingRecord = {
  ...upperMidwest,
  ...distributing('25', '2018-11'),
  shipping_pct: { cite: '.7(c)', value: '10', alsoTo: ['producer_handler', 'partially_regulated', 'other_order'] },
  diversion_area: { cite: '.13(d)', value: 'California, Arizona, Nevada and Oregon', fips: ['06', '04', '32', '41'] },
};

const pacificNorthwest: PoolingRecord = {
  ...distributing('25'),
  shipping_pct: { cite: '.7(c)', value: '20', routes: true },
  cooperative_plant_pct: { cite: '.7(d)', value: '20' },
  touch_base_days: { cite: '.13(e)(1)', value: '3' },
  diversion_pct: { cite: '.13(e)(2)', value: '80' },
};

const southwest: PoolingRecord = {
  ...distributing('25'),
  shipping_pct: { cite: '.7(c)', value: '50' },
  cooperative_plant_pct: { cite: '.7(d)', value: '30' },
  first_delivery_days: { cite: '.13(d)(1)', value: '1', enoughLb: '40000' },
  diversion_pct: { cite: '.13(d)(2)', plantCite: '.13(d)(3)', value: '50' },
};

const arizona: PoolingRecord = {
  ...distributing('25'),
  shipping_pct: { cite: '.7(c)', value: '50' },
  cooperative_plant_pct: { cite: '.7(d)', value: '35' },
  touch_base_days: { cite: '.13(d)(1)', value: '1' },
  diversion_pct: { cite: '.13(d)(2)', value: '50' },
};

/** An amendment is a further record, with the month from which it holds. */
export const POOLING_RECORDS: Record<OrderNumber, PoolingRecord[]> = {
  1: [northeast],
  5: [appalachianAndSoutheast],
  6: [florida],
  7: [appalachianAndSoutheast],
  30: [upperMidwest],
  32: [central],
  33: [mideast],
  51: [california],
  124: [pacificNorthwest],
  126: [southwest],
  131: [arizona],
};
