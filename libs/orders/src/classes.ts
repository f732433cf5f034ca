export const CLASSES = [1, 2, 3, 4] as const;

/** A class of utilization, § 1000.40. */
export type MilkClass = (typeof CLASSES)[number];

export interface ByClass<T> {
  1: T;
  2: T;
  3: T;
  4: T;
}

export function byClass<T>(valueOf: (use: MilkClass) => T): ByClass<T> {
  return { 1: valueOf(1), 2: valueOf(2), 3: valueOf(3), 4: valueOf(4) };
}

const NUMERALS: ByClass<string> = { 1: 'I', 2: 'II', 3: 'III', 4: 'IV' };

/** `Class III` */
export function className(use: MilkClass): string {
  return `Class ${NUMERALS[use]}`;
}
