import type { OrderNumber } from '../../rules';
import { currentFips } from '../../prices/counties';
import type { CountyCorrection } from '../credits-types';
import type { DeliveryFundRules } from '../rules';
import { fipsCodesOf, type CountyList } from '../rules/county-list';
import { MARKETING_AREAS } from '../rules/marketing-areas';

function corrected(
  shipped: CountyList,
  corrections: readonly CountyCorrection[],
  order: OrderNumber,
  list: CountyCorrection['list'],
): string[] {
  const counties = new Set(fipsCodesOf(shipped));
  for (const { countyFips, included } of corrections.filter((row) => row.order === order && row.list === list)) {
    if (included) counties.add(currentFips(countyFips));
    else counties.delete(currentFips(countyFips));
  }
  return [...counties];
}

/** The counties in any of these orders' marketing areas. Corrections apply in the order given. */
export function marketingAreas(orders: readonly OrderNumber[], corrections: readonly CountyCorrection[]): Set<string> {
  return new Set(
    orders.flatMap((order) => corrected(MARKETING_AREAS[order] ?? [], corrections, order, 'marketing_area')),
  );
}

/** § .84(e)(1): the counties whose farms earn the order's delivery credit. */
export function deliveryCounties(
  order: OrderNumber,
  { areas, supplyCounties }: DeliveryFundRules,
  corrections: readonly CountyCorrection[],
): Set<string> {
  return new Set([...marketingAreas(areas, corrections), ...corrected(supplyCounties, corrections, order, 'delivery')]);
}
