import { createHash } from 'node:crypto';

const PLAIN = /^[A-Z0-9][A-Z0-9_-]{0,39}$/;

/**
 * An identifier as part of a file name. Capitals, digits, `-` and `_` stand as they are. Anything else gets a digest as
 * well, so that `a/b` and `a:b` stay apart, as do `h1` and `H1` on a disk that ignores case.
 */
export function namePart(identifier: string): string {
  if (PLAIN.test(identifier)) return identifier;
  const legible = identifier
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^A-Za-z0-9]+/g, '_')
    .slice(0, 40);
  return `${legible}~${createHash('sha256').update(identifier).digest('hex').slice(0, 10)}`;
}
