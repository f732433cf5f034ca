import { Refusal } from '@milkpool/figures';
import { CommanderError } from 'commander';
import { clearProgress, note, printFindings } from './output';

export const EXIT = { success: 0, refusal: 1, wrongCall: 2 } as const;

// A reader that has had enough, such as `head`, is no error, and the database must still be stopped.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exitCode = EXIT.refusal;
  });
}

/** Says what went wrong, and returns the exit code for it. */
export function explain(error: unknown): number {
  // Commander has had its say already.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.wrongCall;
  if (error instanceof Refusal) {
    note(`milkpool: ${error.message}`);
    printFindings(error.findings);
  } else if (error instanceof Error && ('syscall' in error || 'severity' in error)) {
    // The system or Postgres said no, and its message names the cause.
    note(`milkpool: ${error.message}`);
  } else {
    note(`milkpool: unexpected failure. ${error instanceof Error ? error.stack : String(error)}`);
  }
  return EXIT.refusal;
}

/** Ends the process once its output has drained, which through a pipe can take a while. */
export async function exit(code: number): Promise<never> {
  clearProgress();
  for (const stream of [process.stdout, process.stderr]) await new Promise((drained) => stream.write('', drained));
  process.exit(code || process.exitCode);
}
