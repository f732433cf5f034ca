import { dayNumber, monthOf } from '@milkpool/figures';
import type { PickupValues } from './pickup-columns';
import { testsPaidOn } from './tests-paid-on';

// Which pickups may be summed: those that are alike in everything that the law asks about.

const LAST_DAY_OF_FIRST_HALF = 15;

export function halfOf({ date }: PickupValues): 1 | 2 {
  return dayNumber(date) <= LAST_DAY_OF_FIRST_HALF ? 1 : 2;
}

export function keyOf(pickup: PickupValues): string {
  const { date, order, producerId, handlerId, plantId, divertedFrom, credit, pooled, basis } = pickup;
  const period = credit ? date : monthOf(date);
  return [producerId, plantId, handlerId, divertedFrom, order, period, halfOf(pickup), credit, pooled, basis].join(
    '\n',
  );
}

/** Whether two pickups of one producer have the same key. */
export function areAlike(a: PickupValues, b: PickupValues): boolean {
  const samePeriod = a.credit ? a.date === b.date : halfOf(a) === halfOf(b) && monthOf(a.date) === monthOf(b.date);
  const sameRoute = a.plantId === b.plantId && a.handlerId === b.handlerId && a.divertedFrom === b.divertedFrom;
  const sameTerms = a.order === b.order && a.credit === b.credit && a.pooled === b.pooled && a.basis === b.basis;
  return samePeriod && sameRoute && sameTerms;
}

export function lacksTest(pickup: PickupValues): boolean {
  if (pickup.pounds === '0') return false;
  if ((pickup.butterfatPct ?? pickup.butterfatLb) === null) return true;
  const lacksSolids =
    (pickup.proteinPct ?? pickup.proteinLb) === null || (pickup.otherSolidsPct ?? pickup.otherSolidsLb) === null;
  if (!lacksSolids && pickup.scc !== null) return false;
  const needed = testsPaidOn(pickup.order, monthOf(pickup.date));
  return needed !== undefined && ((lacksSolids && needed.solids) || (pickup.scc === null && needed.somaticCells));
}
