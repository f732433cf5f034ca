import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function findProgram(name: string): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));
}

/**
 * A `describe` for tests that need a program: `needs('redis-server')('the queue', () => …)`.
 * Where it is absent they are skipped with a word, except under CI, where they fail.
 */
export function needs(...programs: string[]): (name: string, tests: () => void) => void {
  const absent = programs.filter((program) => !findProgram(program)).join(' and ');
  if (!absent) return describe;
  return (name, tests) => {
    if (process.env.CI) {
      test(name, () => Promise.reject(new Error(`Install ${absent}: under CI no test is skipped.`)));
      return;
    }
    process.stderr.write(`Skipping "${name}": ${absent} is not installed.\n`);
    describe.skip(name, tests);
  };
}
