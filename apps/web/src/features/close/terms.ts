import { dec, fixed, type Exact } from '@milkpool/figures';
import type { Schema } from '../../api';

export const CLASSES = [
  { use: 1, name: 'Class I', holds: 'Fluid milk' },
  { use: 2, name: 'Class II', holds: 'Soft products' },
  { use: 3, name: 'Class III', holds: 'Cheese' },
  { use: 4, name: 'Class IV', holds: 'Butter and powder' },
] as const;

export const REPORT_KINDS: Record<Schema<'ReportResult'>['kind'], string> = {
  distributing: 'Distributing plant',
  supply: 'Supply plant',
  cooperative: 'Cooperative',
};

type Priced = Pick<Schema<'Pool'>, 'ppd' | 'uniformSkim'>;

/** The price that the pool's value is divided into. */
export function blended({ ppd, uniformSkim }: Priced): { name: string; short: string; price: Exact | null } {
  return ppd === null
    ? { name: 'Uniform skim price', short: 'uniform skim price', price: uniformSkim }
    : { name: 'Producer price differential', short: 'PPD', price: ppd };
}

export function percentage(part: Exact, whole: Exact, places = 1): Exact | null {
  return dec(whole).isZero() ? null : fixed(dec(part).times(100).div(whole), places);
}

/** To the places of the later figure. */
export function change(before: Exact | null | undefined, after: Exact | null): Exact | null {
  return before && after ? fixed(dec(after).minus(before), after.split('.')[1]?.length ?? 0) : null;
}
