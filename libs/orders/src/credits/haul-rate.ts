import { dec, exact, max, ZERO, type Decimal, type DecimalLike, type Exact, type Step } from '@milkpool/figures';

export interface HaulTerms {
  /** The miles that are paid for, with their working. */
  paidMiles: Step;
  ratePerCwtMile: Exact;
  originDifferential: Exact;
  plantDifferential: Exact;
}

export interface HaulRate {
  perCwt: Decimal;
  steps: Step[];
}

/** Class I prices at two places differ by their differentials. Only a gain counts against a credit. */
export function class1Gain(originDifferential: DecimalLike, plantDifferential: DecimalLike): Decimal {
  return max(dec(plantDifferential).minus(dec(originDifferential)), ZERO);
}

/** The cost of the haul less what the milk gained in Class I price on the way. It is not rounded, and not below zero. */
export function haulRate({ paidMiles, ratePerCwtMile, originDifferential, plantDifferential }: HaulTerms): HaulRate {
  const { cite } = paidMiles;
  const cost = dec(paidMiles.value).times(ratePerCwtMile);
  const gain = class1Gain(originDifferential, plantDifferential);
  const perCwt = max(cost.minus(gain), ZERO);
  return {
    perCwt,
    steps: [
      paidMiles,
      { label: 'Cost of the haul', cite, working: `${paidMiles.value} × ${ratePerCwtMile}`, value: exact(cost, 2) },
      {
        label: 'Gain in Class I price, if any',
        cite,
        working: `${plantDifferential} − ${originDifferential}`,
        value: exact(gain, 2),
      },
      {
        label: 'Credit per hundredweight, if any',
        cite,
        working: `${exact(cost, 2)} − ${exact(gain, 2)}`,
        value: exact(perCwt, 2),
      },
    ],
  };
}
