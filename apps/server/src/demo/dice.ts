import { present } from '@milkpool/figures';

/** Seeded whole numbers, so that a made-up book is the same every time. */
export class Dice {
  constructor(private state: number) {}

  /** Both ends included. */
  between(least: number, most: number): number {
    // The Lehmer generator. Its products stay below 2^53, so they are exact.
    this.state = ((this.state || 1) * 48_271) % 2_147_483_647;
    return least + (this.state % (most - least + 1));
  }

  chance(percent: number): boolean {
    return this.between(1, 100) <= percent;
  }

  pick<T>(items: readonly T[]): T {
    return present(items[this.between(0, items.length - 1)], 'something to pick');
  }
}
