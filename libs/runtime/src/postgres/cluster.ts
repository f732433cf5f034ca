import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { handOver, launchIn } from './account';
import { LOOPBACK } from './free-port';
import { postgresPrograms } from './programs';

const USER = 'milkpool';
const PASSWORD_FILE = 'milkpool.password';

/** The data folder's cluster, made if there is none. */
export async function ensureCluster(dataFolder: string): Promise<string> {
  const cluster = join(dataFolder, 'postgres');
  if (fs.existsSync(cluster)) return cluster;

  // Made aside and renamed into place: a killed command leaves no half cluster, and of several that race, one wins.
  fs.mkdirSync(dataFolder, { recursive: true, mode: 0o700 });
  const draft = fs.mkdtempSync(join(dataFolder, 'postgres-new-'));
  try {
    await initialize(draft);
    fs.renameSync(draft, cluster);
  } catch (error) {
    fs.rmSync(draft, { recursive: true, force: true });
    if (!fs.existsSync(cluster)) throw error;
  }
  return cluster;
}

async function initialize(folder: string): Promise<void> {
  handOver(folder);
  const { path, options } = launchIn(folder);
  const password = randomBytes(24).toString('hex');
  const flags = ['--username', USER, '--auth', 'scram-sha-256', '--encoding', 'UTF8', '--locale', 'C'];
  // initdb wants an empty folder and its password in a file. A shell's pipe is a file that `nobody` can open.
  await promisify(execFile)(
    '/bin/sh',
    ['-c', 'echo "$PASSWORD" | "$@" --pwfile /dev/stdin', 'sh', join(postgresPrograms(), 'initdb'), ...flags, path],
    { ...options, env: { ...options.env, PASSWORD: password } },
  ).catch((error: Error & { stderr?: string }) => {
    throw new Error(error.stderr || error.message);
  });
  const passwordFile = join(folder, PASSWORD_FILE);
  const { uid, gid } = fs.statSync(folder);
  fs.writeFileSync(passwordFile, password, { mode: 0o600, flush: true });
  fs.chownSync(passwordFile, uid, gid);
}

export function clusterUrl(cluster: string, port: number): string {
  const password = fs.readFileSync(join(cluster, PASSWORD_FILE), 'utf8');
  return `postgres://${USER}:${password}@${LOOPBACK}:${port}/postgres?sslmode=disable`;
}
