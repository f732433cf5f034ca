/** The `code` of a system or Postgres error: `ENOENT`, `23505`. */
export function errorCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null)?.code;
  return typeof code === 'string' ? code : undefined;
}

export function errorMessage(error: unknown): string {
  // A failed connection to a name with several addresses has a code and an empty message.
  return (error as Partial<Error> | null)?.message || errorCode(error) || String(error);
}
