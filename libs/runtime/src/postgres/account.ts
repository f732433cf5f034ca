import { chmodSync, lchownSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

const NOBODY = 65534;

function isRoot(): boolean {
  return process.getuid?.() === 0;
}

/** Postgres will not run as root, so root hands the folder to `nobody`, unless it is already some user's. */
export function handOver(folder: string): void {
  if (isRoot() && statSync(folder).uid === 0) {
    for (const path of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
      lchownSync(join(folder, path), NOBODY, NOBODY);
    }
    lchownSync(folder, NOBODY, NOBODY);
  }
  chmodSync(folder, 0o700);
}

export interface Launch {
  /** The cluster's folder, as Postgres is to name it. */
  path: string;
  options: { cwd: string; env: NodeJS.ProcessEnv; uid?: number; gid?: number };
}

/** How to run a Postgres program on a cluster. None of the caller's environment goes with it. */
export function launchIn(cluster: string): Launch {
  const options = { cwd: cluster, env: { PATH: '/usr/bin:/bin', LC_ALL: 'C', TZ: 'UTC' } };
  if (!isRoot()) return { path: cluster, options };
  // The child enters the folder before it stops being root. Naming the folder through /proc then spares it the walk
  // down from /, which a home of mode 0700 would stop, and spares us loosening anyone's permissions.
  const { uid, gid } = statSync(cluster);
  return { path: process.platform === 'linux' ? '/proc/self/cwd' : cluster, options: { ...options, uid, gid } };
}

/** Whether the account that runs Postgres can get to a folder or program. */
export function isReachable(path: string): boolean {
  if (!isRoot()) return true;
  const real = realpathSync(path);
  return (statSync(real).mode & 0o001) !== 0 && (real === dirname(real) || isReachable(dirname(real)));
}
