import { ValidationPipe, type ValidationError } from '@nestjs/common';
import { blocking, Refusal, type Finding } from '@milkpool/figures';

/** A request of the wrong shape. Each finding's `column` names the field. */
export class InvalidRequest extends Refusal {
  override readonly name: string = 'InvalidRequest';
}

const MOST_FINDINGS = 50;

function findingsOf(error: ValidationError, parent?: string): Finding[] {
  const column = parent ? `${parent}.${error.property}` : error.property;
  const { whitelistValidation, field, ...others } = error.constraints ?? {};
  if (whitelistValidation)
    return [blocking('unknown-field', `${column} is not a field here; leave it out.`, { column })];
  const message = field ? `${column} ${field}` : Object.values(others)[0];
  if (message) return [blocking('invalid-field', `${message}.`, { column })];
  return (error.children ?? []).flatMap((child) => findingsOf(child, column));
}

function invalidRequest(errors: ValidationError[]): InvalidRequest {
  const findings = errors.flatMap((error) => findingsOf(error)).slice(0, MOST_FINDINGS);
  const only = findings.length === 1 ? findings[0]?.message : undefined;
  return new InvalidRequest(only ?? 'Some fields are not valid. Correct them and try again.', findings);
}

export function validationPipe(): ValidationPipe {
  return new ValidationPipe({
    transform: true,
    transformOptions: { exposeUnsetFields: false },
    whitelist: true,
    forbidNonWhitelisted: true,
    exceptionFactory: invalidRequest,
  });
}
