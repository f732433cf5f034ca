import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname, join } from 'node:path';

const load = createRequire(__filename);

// `.js` once built, `.ts` under the tests.
const EXTENSION = extname(__filename);

/** The modules under a folder whose path within it, less the extension, matches. They come in order of path. */
export function findModules(folder: string, pattern: RegExp): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith(EXTENSION) && pattern.test(path.slice(0, -EXTENSION.length)))
    .sort();
}

export function loadModule<Exports>(folder: string, path: string): Exports {
  return load(join(folder, path)) as Exports;
}

type Class = new () => object;

export function findClasses(folder: string, pattern: RegExp): Class[] {
  return findModules(folder, pattern)
    .flatMap((path) => Object.values(loadModule<Record<string, unknown>>(folder, path)))
    .filter((exported): exported is Class => typeof exported === 'function' && exported.prototype !== undefined);
}
