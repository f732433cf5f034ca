import { spawn } from 'node:child_process';
import { closeSync, openSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode } from '../errors';
import { handOver, launchIn } from './account';
import { freePort, LOOPBACK } from './free-port';
import { postgresPrograms } from './programs';

export const POLL_MS = 20;

const SERVER_SETTINGS = [
  `listen_addresses=${LOOPBACK}`,
  'unix_socket_directories=',
  'max_connections=200',
  'work_mem=32MB',
  'wal_level=minimal',
  'max_wal_senders=0',
  'max_wal_size=2GB',
  // Parallel queries want more shared memory than a container is given.
  'max_parallel_workers_per_gather=0',
  'log_checkpoints=off',
  // A failed statement can hold a producer's figures.
  'log_min_error_statement=panic',
];

/** The Postgres server of a cluster, as its own lock file describes it. */
export interface Postmaster {
  pid: number;
  port: number;
  ready: boolean;
}

export function findPostmaster(cluster: string): Postmaster | undefined {
  const recorded = readLockFile(cluster);
  return recorded && serves(recorded.pid, cluster) ? recorded : undefined;
}

function readLockFile(cluster: string): Postmaster | undefined {
  const lines = readIfThere(join(cluster, 'postmaster.pid')).split('\n');
  const pid = Number(lines[0]);
  return pid > 0 ? { pid, port: Number(lines[3]), ready: lines[7]?.trim() === 'ready' } : undefined;
}

/** A lock file outlives a crash and is copied with its folder, so the process that it names may be anything. */
function serves(pid: number, cluster: string): boolean {
  if (process.platform === 'linux') return readIfThere(`/proc/${pid}/cmdline`).includes(nameSetting(cluster));
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

function nameSetting(cluster: string): string {
  const { dev, ino } = statSync(cluster, { bigint: true });
  return `cluster_name=${dev}.${ino}.milkpool`;
}

/** Resolves when the server is ready or has given up, as it does where another got to the cluster first. */
export async function startPostmaster(cluster: string, logFile: string): Promise<void> {
  handOver(cluster);
  const { path, options } = launchIn(cluster);
  const program = join(postgresPrograms(), 'postgres');
  const port = await freePort(lastPort(cluster));
  const settings = [...SERVER_SETTINGS, nameSetting(cluster)].flatMap((setting) => ['-c', setting]);

  const recorded = readLockFile(cluster);
  if (recorded && serves(recorded.pid, cluster)) return;
  // Postgres refuses a lock file whose process is alive, unless told in this way that it is no server.
  const env = { ...options.env, PG_GRANDPARENT_PID: String(recorded?.pid ?? 0) };

  // Detached and writing to a file, it holds none of the command's pipes and misses the terminal's Ctrl-C.
  const log = openSync(logFile, 'a', 0o600);
  const server = spawn(program, ['-D', path, '-p', String(port), ...settings], {
    ...options,
    env,
    detached: true,
    stdio: ['ignore', log, log],
  });
  closeSync(log);
  server.unref();

  let failure: Error | undefined;
  server.on('error', (error) => (failure = error));
  while (server.exitCode === null && server.signalCode === null && !findPostmaster(cluster)?.ready) {
    await sleep(POLL_MS);
  }
  if (failure) throw failure;
}

/** Coming back on the same port lets a process that outlived the server find it again. */
function lastPort(cluster: string): number {
  return Number(/"-p" "(\d+)"/.exec(readIfThere(join(cluster, 'postmaster.opts')))?.[1] ?? 0);
}

/** A fast shutdown: open transactions are rolled back and everything committed is written out. */
export async function stopPostmaster(cluster: string): Promise<void> {
  const server = findPostmaster(cluster);
  if (!server) return;
  process.kill(server.pid, 'SIGINT');
  while (findPostmaster(cluster)?.pid === server.pid) await sleep(POLL_MS);
}

function readIfThere(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    if (errorCode(error) === 'ENOENT' || errorCode(error) === 'ESRCH') return '';
    throw error;
  }
}
