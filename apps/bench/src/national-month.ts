import type { Month } from '@milkpool/figures';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { madeUpBook, type BookPlan } from '../../server/src/demo/made-up-book';
import type { MarketPlan } from '../../server/src/demo/made-up-market';

export const MONTH: Month = '2025-03';
export const PICKUPS = 29;

export const LARGEST: MarketPlan = { order: 1, producers: 7000, poolPlants: 70, prefix: 'A' };

/** 19,000 producers and, with the cooperatives' own, 350 reports, spread over the orders roughly as they really are. */
export const NATION: MarketPlan[] = [
  LARGEST,
  { order: 5, producers: 1100, poolPlants: 24, prefix: 'B' },
  { order: 6, producers: 90, poolPlants: 10, prefix: 'C' },
  { order: 7, producers: 600, poolPlants: 20, prefix: 'D' },
  { order: 30, producers: 4200, poolPlants: 48, prefix: 'E' },
  { order: 32, producers: 1150, poolPlants: 32, prefix: 'F' },
  { order: 33, producers: 3300, poolPlants: 44, prefix: 'G' },
  { order: 51, producers: 900, poolPlants: 28, prefix: 'H' },
  { order: 124, producers: 300, poolPlants: 16, prefix: 'J' },
  { order: 126, producers: 290, poolPlants: 20, prefix: 'K' },
  { order: 131, producers: 70, poolPlants: 7, prefix: 'L' },
];

/** Writes a made-up book, and returns the paths of its files. `folderOf` may keep a month apart. */
export function writeBook(plan: BookPlan, folderOf: (month?: Month) => string): string[] {
  return Array.from(madeUpBook(plan), ({ name, text, month }) => {
    const path = join(folderOf(month), name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    return path;
  });
}
