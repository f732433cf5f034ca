import { fixed, sumBy, type Exact } from '@milkpool/figures';
import type { Pool, SkimAndButterfat } from '../month/month-result';

export interface Class1Use {
  skimPct: Exact;
  butterfatPct: Exact;
}

/** § 1000.45(a): the Class I share of all the producer milk in some pools. Null where they hold none. */
export function class1Use(pools: readonly Pick<Pool, 'classes' | 'producerMilk'>[], places: number): Class1Use | null {
  const percent = (part: keyof SkimAndButterfat): Exact | null => {
    const [class1, all] = [
      sumBy(pools, (pool) => pool.classes[1][part]),
      sumBy(pools, (pool) => pool.producerMilk[part]),
    ];
    return all.isZero() ? null : fixed(class1.times(100).div(all), places);
  };
  const [skimPct, butterfatPct] = [percent('skimLb'), percent('butterfatLb')];
  return skimPct === null || butterfatPct === null ? null : { skimPct, butterfatPct };
}
