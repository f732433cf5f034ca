import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The folder of package.json, whether this runs from the source or from `dist`. */
export function packageFolder(from = __dirname): string {
  return existsSync(join(from, 'package.json')) || from === dirname(from) ? from : packageFolder(dirname(from));
}

export function packageVersion(): string {
  return (JSON.parse(readFileSync(join(packageFolder(), 'package.json'), 'utf8')) as { version: string }).version;
}
