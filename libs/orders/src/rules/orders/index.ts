import type { OrderRecord } from '../order-record';
import type { OrderNumber } from '../order-rules';
import { NORTHEAST } from './001-northeast';
import { APPALACHIAN } from './005-appalachian';
import { FLORIDA } from './006-florida';
import { SOUTHEAST } from './007-southeast';
import { UPPER_MIDWEST } from './030-upper-midwest';
import { CENTRAL } from './032-central';
import { MIDEAST } from './033-mideast';
import { CALIFORNIA } from './051-california';
import { PACIFIC_NORTHWEST } from './124-pacific-northwest';
import { SOUTHWEST } from './126-southwest';
import { ARIZONA } from './131-arizona';

export const ORDER_RECORDS: Record<OrderNumber, OrderRecord[]> = {
  1: NORTHEAST,
  5: APPALACHIAN,
  6: FLORIDA,
  7: SOUTHEAST,
  30: UPPER_MIDWEST,
  32: CENTRAL,
  33: MIDEAST,
  51: CALIFORNIA,
  124: PACIFIC_NORTHWEST,
  126: SOUTHWEST,
  131: ARIZONA,
};
