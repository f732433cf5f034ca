import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export default async function tearDown() {
  const folder = process.env.MILKPOOL_TEST_FOLDER!;
  const lockFile = join(folder, 'shared', 'postgres', 'postmaster.pid');
  if (existsSync(lockFile)) {
    process.kill(parseInt(readFileSync(lockFile, 'utf8')), 'SIGQUIT');
    while (existsSync(lockFile)) await sleep(20);
  }
  rmSync(folder, { recursive: true, force: true });
}
