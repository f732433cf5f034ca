import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { blocking, Refusal } from '@milkpool/figures';
import { hash, verify } from '@node-rs/argon2';

const SHORTEST_PASSWORD = 12;
export const LONGEST_PASSWORD = 200;
const FEWEST_DIFFERENT_CHARACTERS = 5;

/** Argon2id, at the cost that OWASP gives as its minimum. */
const ARGON2 = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

function weaknessOf(password: string, userName: string): string | null {
  if (password.length < SHORTEST_PASSWORD || password.length > LONGEST_PASSWORD) {
    return `A password needs ${SHORTEST_PASSWORD} to ${LONGEST_PASSWORD} characters. A few unrelated words do well.`;
  }
  if (new Set(password).size < FEWEST_DIFFERENT_CHARACTERS || password.toLowerCase() === userName.toLowerCase()) {
    return 'That password is too easy to guess. A few unrelated words do well.';
  }
  return null;
}

export async function hashPassword(password: string, userName: string): Promise<string> {
  const weakness = weaknessOf(password, userName);
  if (weakness) throw new Refusal(weakness, [blocking('weak-password', weakness, { column: 'password' })]);
  return hash(password.normalize('NFKC'), ARGON2);
}

let decoyHash: Promise<string> | undefined;

/** Takes as long for a user who does not exist, so that the time does not tell which names do. */
export async function passwordMatches(password: string, passwordHash: string | undefined): Promise<boolean> {
  decoyHash ??= hash(randomSecret(), ARGON2);
  return verify(passwordHash ?? (await decoyHash), password.normalize('NFKC'));
}

export function randomSecret(): string {
  return randomBytes(32).toString('base64url');
}

export function sha256(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

export function sameSecret(given: string, expected: string): boolean {
  return timingSafeEqual(Buffer.from(sha256(given)), Buffer.from(sha256(expected)));
}
