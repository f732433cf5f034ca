import { Refusal } from '@milkpool/figures';

/** The `code` of a system or Postgres error: `ENOENT`, `23505`. */
export function errorCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null)?.code;
  return typeof code === 'string' ? code : undefined;
}

export function errorMessage(error: unknown): string {
  // A failed connection to a name with several addresses has a code and an empty message.
  return (error as Partial<Error> | null)?.message || errorCode(error) || String(error);
}

// Postgres's classes for a broken connection and a server that is stopping or starting, then the system's.
const LOSS_CODES = /^(08|57P0[1-3]|ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT)/;
// pg and TypeORM give these no code.
const LOSS_MESSAGES = /Connection terminated|is not queryable|runner already released/i;

/** Whether Postgres went away, as opposed to refusing what it was asked. */
export function isConnectionLoss(error: unknown): boolean {
  return (
    !(error instanceof Refusal) && (LOSS_CODES.test(errorCode(error) ?? '') || LOSS_MESSAGES.test(errorMessage(error)))
  );
}
