import { EmbeddedPostgres } from '@milkpool/runtime';
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { Client } from 'pg';

const MAIN = join(__dirname, '../../server/src/main.js');

export interface Measured {
  seconds: number;
  peakMb: number;
  stdout: string;
}

export async function timed<T>(work: () => Promise<T>): Promise<[seconds: number, result: T]> {
  const started = performance.now();
  const result = await work();
  return [(performance.now() - started) / 1000, result];
}

export function percentile(values: readonly number[], percent: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1] ?? NaN;
}

/** One embedded Postgres in a scratch folder, and the real command run against it. */
export class Rig {
  private databases = 0;

  private constructor(
    readonly folder: string,
    private readonly postgres: EmbeddedPostgres,
  ) {}

  static async start(): Promise<Rig> {
    const folder = mkdtempSync(join(tmpdir(), 'milkpool-bench-'));
    return new Rig(folder, await EmbeddedPostgres.join(join(folder, 'data')));
  }

  async stop(): Promise<void> {
    await this.postgres.leave();
    rmSync(this.folder, { recursive: true, force: true });
  }

  async connected<T>(url: string, work: (client: Client) => Promise<T>): Promise<T> {
    const client = new Client(url);
    await client.connect();
    try {
      return await work(client);
    } finally {
      await client.end();
    }
  }

  /** A new database. What earlier measurements wrote is flushed first, so that it does not slow the next. */
  async freshDatabase(): Promise<string> {
    const url = new URL(this.postgres.url);
    url.pathname = `/bench${++this.databases}`;
    await this.connected(this.postgres.url, async (client) => {
      await client.query(`CREATE DATABASE bench${this.databases}`);
      await client.query('CHECKPOINT');
    });
    return url.href;
  }

  launch(url: string, args: string[]): ChildProcessWithoutNullStreams {
    const settings = {
      DATABASE_URL: url,
      REDIS_URL: '',
      MILKPOOL_DATA: join(this.folder, 'keys'),
      MILKPOOL_LOG_LEVEL: 'error',
    };
    const env = { ...process.env, ...settings, BENCH_PEAK_FILE: join(this.folder, 'peak') };
    return spawn(process.execPath, ['--require', join(__dirname, 'peak-memory.js'), MAIN, ...args], { env });
  }

  /** Times a command from its start to its exit. */
  async run(url: string, args: string[], input = ''): Promise<Measured> {
    const [seconds, [stdout, stderr, [code]]] = await timed(() => {
      const child = this.launch(url, args);
      child.stdin.end(input);
      return Promise.all([text(child.stdout), text(child.stderr), once(child, 'close') as Promise<[number]>]);
    });
    if (code !== 0) throw new Error(`milkpool ${args.join(' ')} failed:\n${stderr.slice(-3000)}`);
    return { seconds, stdout, peakMb: Number(readFileSync(join(this.folder, 'peak'), 'utf8')) / 1024 };
  }
}
