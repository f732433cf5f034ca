import type { Settings } from '@milkpool/runtime';
import type { Progress } from './context';

/** A `command` does one thing and ends. A `server` or `worker` stays, and gives its jobs to a `job-thread`. */
export type ProcessKind = 'command' | 'server' | 'worker' | 'job-thread';

/** What the application is told about the process that it runs in. */
export class Runtime {
  constructor(
    readonly kind: ProcessKind,
    readonly settings: Settings,
    /** DATABASE_URL, or the address of the embedded database. */
    readonly databaseUrl: string,
    readonly progress: Progress = () => undefined,
  ) {}
}

export function isService({ kind }: Runtime): boolean {
  return kind === 'server' || kind === 'worker';
}
