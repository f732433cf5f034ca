import {
  dec,
  exact,
  groupBy,
  indexBy,
  monthNumber,
  monthRange,
  percentOf,
  sortedGroups,
  sumBy,
  yearOf,
  type Month,
} from '@milkpool/figures';
import type { Delivery } from '../../month/book';
import type { MonthFacts } from '../../month/month-input';
import type { OrderNumber } from '../../rules';
import type { SpringShipments } from '../credits-types';
import type { TransportationFundRules } from '../rules';
import { PRODUCTION_SETTING } from './fund-terms';

// § .82(c)(2)(i): a farm that supplied the order through the flush of March to May is no supplemental supplier.

const MAY = 5;

/** The year of the March to May that last ended before the month. */
export function springYear(month: Month): number {
  return monthNumber(month) > MAY ? yearOf(month) : yearOf(month) - 1;
}

export function springMonths(month: Month): Month[] {
  return monthRange(`${springYear(month)}-03`, `${springYear(month)}-05`);
}

function daysWithPickup(deliveries: readonly Delivery[]): number {
  const days = deliveries.reduce((all, delivery) => all | delivery.days, 0);
  return days.toString(2).replaceAll('0', '').length;
}

/** Days are those with a pooled pickup; production is all the farm's milk that any order's deliveries show. */
export function springShipmentsFrom(
  order: OrderNumber,
  shipped: readonly { order: OrderNumber; month: Month; deliveries: readonly Delivery[] }[],
): SpringShipments[] {
  const rows = shipped.flatMap(({ deliveries, ...period }) =>
    deliveries.map((delivery) => ({
      ...delivery,
      month: period.month,
      pooled: delivery.pooled && period.order === order,
    })),
  );
  return sortedGroups(rows, ({ producerId }) => producerId).map(([producerId, own]) => {
    const pooled = own.filter((row) => row.pooled);
    const byMonth = [...groupBy(pooled, ({ month }) => month).values()];
    return {
      producerId,
      producerDays: byMonth.reduce((days, inMonth) => days + daysWithPickup(inMonth), 0),
      pooledLb: exact(sumBy(pooled, ({ pounds }) => pounds)),
      productionLb: exact(sumBy(own, ({ pounds }) => pounds)),
    };
  });
}

/** What staff have entered for a farm stands before what the book's deliveries show. */
export function springShipments({ filed, carried }: MonthFacts): Map<string, SpringShipments> {
  const known = [...(carried.credits.springShipments ?? []), ...filed.credits.springShipments];
  return indexBy(known, ({ producerId }) => producerId);
}

export function pooledMostOfSpring(farm: SpringShipments, rules: TransportationFundRules, facts: MonthFacts): boolean {
  const limitPct = facts.filed.settings[PRODUCTION_SETTING] ?? rules.spring.productionPct;
  return dec(farm.pooledLb).gt(percentOf(limitPct, farm.productionLb));
}
