import { indexBy } from '@milkpool/figures';

export interface Difference {
  path: string;
  stored: string;
  recomputed: string;
}

/** A later release may word things better. The seals, not the recomputation, answer for the stored words. */
const WORDING = new Set(['label', 'cite', 'from', 'findings', 'working', 'note']);

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function nameOf(item: unknown): string | undefined {
  if (!isRecord(item)) return undefined;
  const names = [item.reportId, item.producerId, item.key, item.step].filter((name) => typeof name === 'string');
  return names.length > 0 ? names.join(' ') : undefined;
}

/** A list's items by their own names where those tell them apart, so that a path reads `reports.D1.valueLines.class1.skim`. */
function byName(items: readonly unknown[]): Map<string, unknown> {
  const named = indexBy(items, (item) => nameOf(item) ?? '');
  return named.size === items.length && !named.has('')
    ? named
    : new Map(items.map((item, index) => [String(index), item]));
}

function describe(value: unknown): string {
  if (value === undefined) return 'absent';
  return isRecord(value) ? 'present' : JSON.stringify(value);
}

/** Where a recomputed result is not what was stored. Keys that only the recomputation has are a later release's. */
export function* differences(stored: unknown, recomputed: unknown, path = ''): Generator<Difference> {
  const within = (name: string): string => (path ? `${path}.${name}` : name);
  if (Array.isArray(stored) && Array.isArray(recomputed)) {
    const [was, is] = [byName(stored), byName(recomputed)];
    for (const name of new Set([...was.keys(), ...is.keys()]))
      yield* differences(was.get(name), is.get(name), within(name));
  } else if (isRecord(stored) && isRecord(recomputed)) {
    for (const [key, value] of Object.entries(stored)) {
      if (value !== recomputed[key] && !WORDING.has(key)) yield* differences(value, recomputed[key], within(key));
    }
  } else if (stored !== recomputed) {
    yield { path, stored: describe(stored), recomputed: describe(recomputed) };
  }
}
