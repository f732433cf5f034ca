import type { components } from './schema.gen';

export type ApiError = components['schemas']['ApiError'];

function isApiError(error: unknown): error is ApiError {
  return error instanceof Object && 'message' in error && 'findings' in error;
}

/** Whatever was thrown, in the shape of the API's own errors. */
export function asApiError(error: unknown): ApiError {
  if (isApiError(error)) return error;
  const unreachable = error instanceof TypeError && /fetch|network|load failed/i.test(error.message);
  const message =
    error instanceof Error && !unreachable
      ? error.message
      : 'The server could not be reached. Check the connection and try again.';
  return { status: 0, message, findings: [] };
}

/** The messages of an error by the field that each names, for `form.setErrors`. */
export function fieldErrors(error: unknown): Record<string, string> {
  const errors: Record<string, string> = {};
  for (const { column, message } of asApiError(error).findings) {
    if (column)
      errors[column] ??= message.startsWith(`${column} must`) ? `This${message.slice(column.length)}` : message;
  }
  return errors;
}
