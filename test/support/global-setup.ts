import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** One folder for the run. The shared cluster is made in it by the first test that wants a database. */
export default function setUp() {
  process.env.MILKPOOL_TEST_FOLDER = mkdtempSync(join(tmpdir(), 'milkpool-test-'));
}
