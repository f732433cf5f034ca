/**
 * Pickups are compared by the sum of their hashes, which is the same in any order, grouping or file format.
 * It tells a corrected file from a repeated one; the audit log's seals, not this, guard against tampering.
 */
export const FINGERPRINT_MODULUS = 2 ** 48;

function mixed(lane: number): number {
  const once = Math.imul(lane ^ (lane >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/** A 48-bit hash, from two lanes that multiply by different primes. */
export function hashOf(bytes: Uint8Array, start = 0, end = bytes.length, seed = 0): number {
  let low = 0x811c9dc5 ^ seed;
  let high = 0x27d4eb2f ^ (seed / 2 ** 32);
  for (let at = start; at < end; at++) {
    const code = bytes[at] ?? 0;
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high ^ code, 0x9e3779b1);
    high ^= high >>> 15;
  }
  return (mixed(high) >>> 16) * 2 ** 32 + mixed(low ^ high);
}
