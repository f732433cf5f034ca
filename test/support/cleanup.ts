import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';

const steps: (() => unknown)[] = [];

/** Runs when the spec file ends, last in first out. */
export function atEnd(step: () => unknown) {
  steps.push(step);
}

export async function cleanUp() {
  for (const step of steps.splice(0).reverse()) await step();
}

/** An empty folder of mode 0700, removed when the run ends. */
export function tempFolder(): string {
  return mkdtempSync(join(process.env.MILKPOOL_TEST_FOLDER!, 'folder-'));
}
