import { scaledProduct, toScaled, type Exact, type Month } from '@milkpool/figures';
import type { PickupValues } from './pickup-columns';

// A group's pickups are one text, `row,day,pounds,…;row,day,pounds,…`, which SQL reads with unpack_pickups().

/** What the pickups of a group have in common. */
export type Alike = Pick<
  PickupValues,
  'order' | 'producerId' | 'handlerId' | 'plantId' | 'divertedFrom' | 'credit' | 'pooled' | 'basis'
> & { month: Month };

export interface NumberedPickup {
  number: number;
  values: PickupValues;
}

export function unpack(packed: string, group: Alike): NumberedPickup[] {
  return packed.split(';').map((pickup) => {
    const [row, day = '', pounds = '', ...tests] = pickup.split(',');
    const test = (at: number): Exact | null => tests[at] || null;
    const values = {
      date: `${group.month}-${day.padStart(2, '0')}`,
      order: group.order,
      producerId: group.producerId,
      handlerId: group.handlerId,
      plantId: group.plantId,
      divertedFrom: group.divertedFrom,
      pounds,
      butterfatPct: test(0),
      proteinPct: test(2),
      otherSolidsPct: test(4),
      butterfatLb: test(1),
      proteinLb: test(3),
      otherSolidsLb: test(5),
      scc: test(6),
      credit: group.credit,
      pooled: group.pooled,
      basis: group.basis,
    };
    return { number: Number(row), values };
  });
}

/** A component in hundredths of a pound, to which each pickup is rounded. Null without a test. */
export function hundredthsOf(milkLb: Exact, percent: Exact | null, pounds: Exact | null): number | null {
  if (pounds !== null) return toScaled(pounds, 2);
  if (percent !== null) return scaledProduct(milkLb, percent, 0);
  return milkLb === '0' ? 0 : null;
}
