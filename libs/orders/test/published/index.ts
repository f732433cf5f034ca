import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The rows of a table of USDA's figures in this folder, by its header's names. */
export function published(name: string): Record<string, string | null>[] {
  const [header, ...rows] = readFileSync(join(__dirname, `${name}.txt`), 'utf8')
    .split('\n')
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => line.split(/ +/));
  return rows.map((cells) => Object.fromEntries(cells.map((cell, at) => [header[at], cell === '-' ? null : cell])));
}
