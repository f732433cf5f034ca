import { groupBy, Refusal } from '@milkpool/figures';

/** An optional field that this input turns out to need. */
export function needed<T>(value: T | undefined, path: string, when: string): T {
  if (value === undefined) throw new Refusal(`${path}: is required ${when}.`);
  return value;
}

export function refuseRepeats(names: readonly string[], path: string): void {
  for (const [name, repeats] of groupBy(names, (each) => each)) {
    if (repeats.length > 1) throw new Refusal(`${path}: ${name} is given more than once. Keep one.`);
  }
}
