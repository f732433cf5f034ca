import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { atEnd, tempFolder } from './cleanup';
import { until } from './waiting';

export const PROJECT = join(__dirname, '..', '..');

type Env = Record<string, string | undefined>;

interface RunOptions {
  /** Standard input. */
  input?: string | Buffer;
  /** By default, an empty folder. */
  cwd?: string;
}

export interface Outcome {
  code: number | null;
  stdout: string;
  stderr: string;
}

/** The developer's own database and settings never reach a test. */
function cleanEnvironment(): Env {
  const isSetting = (name: string) => /^(MILKPOOL_|DATABASE_URL$|REDIS_URL$|PG)/.test(name);
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !isSetting(name)));
}

/** Starts a program and leaves it running, until the spec file ends at the latest. */
export function startProgram(program: string, args: string[], env: Env = {}, options: RunOptions = {}) {
  const child = spawn(program, args, { cwd: options.cwd ?? tempFolder(), env: { ...cleanEnvironment(), ...env } });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text: string) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text: string) => (output.stderr += text));
  child.stdin.on('error', () => undefined).end(options.input);

  let hasEnded = false;
  const ended = new Promise<Outcome>((resolve, reject) => {
    child.on('error', reject).on('close', (code) => {
      hasEnded = true;
      resolve({ code, ...output });
    });
  });
  const stop = (signal: NodeJS.Signals = 'SIGTERM') => {
    child.kill(signal);
    return ended;
  };
  atEnd(stop);

  /** Waits for a line on either stream. */
  const waitFor = (pattern: RegExp) =>
    until(`${pattern} from ${args.join(' ')}`, () => {
      const match = pattern.exec(output.stdout) ?? pattern.exec(output.stderr);
      if (!match && hasEnded) throw new Error(`It ended without printing ${pattern}:\n${output.stderr}`);
      return match;
    });
  return { pid: child.pid!, output, ended, stop, waitFor };
}

export type Running = ReturnType<typeof startProgram>;

/** Starts the built command, for `serve`, `worker`, or one that is to be killed. */
export function startMilkpool(args: string[], env: Env = {}, options: RunOptions = {}): Running {
  return startProgram(process.execPath, [join(PROJECT, 'bin', 'milkpool.js'), ...args], env, options);
}

/** Runs the built command to its end. */
export function milkpool(args: string[], env: Env = {}, options: RunOptions = {}): Promise<Outcome> {
  return startMilkpool(args, env, options).ended;
}
