import { setTimeout as sleep } from 'node:timers/promises';

/** Asks until the answer is truthy, and returns it. */
export async function until<T>(what: string, ask: () => T | Promise<T>, patienceMs = 120_000) {
  const deadline = Date.now() + patienceMs;
  while (Date.now() < deadline) {
    const answer = await ask();
    if (answer) return answer as NonNullable<T>;
    await sleep(25);
  }
  throw new Error(`Gave up waiting for ${what}.`);
}
