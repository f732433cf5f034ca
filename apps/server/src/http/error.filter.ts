import { STATUS_CODES } from 'node:http';
import { Catch, HttpException, Logger, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import { NotFound, Refusal, type Finding } from '@milkpool/figures';
import type { Response } from 'express';
import { InvalidRequest } from './validation';

/** The body of every answer with a status of 400 or more. */
export interface ApiError {
  status: number;
  /** What is wrong and what to do about it. */
  message: string;
  findings: readonly Finding[];
}

/** Express and its body parser mark an error that is the client's doing with a status. */
function clientStatusOf(error: unknown): number | undefined {
  const status = error instanceof Object && 'status' in error ? error.status : undefined;
  return typeof status === 'number' && status >= 400 && status < 500 ? status : undefined;
}

function describe(error: unknown): ApiError {
  if (error instanceof Refusal) {
    const status = error instanceof NotFound ? 404 : error instanceof InvalidRequest ? 400 : 422;
    return { status, message: error.message, findings: error.findings };
  }
  if (error instanceof HttpException && error.getStatus() !== 500) {
    return { status: error.getStatus(), message: error.message, findings: [] };
  }
  const status = clientStatusOf(error);
  if (status) return { status, message: `The request could not be read: ${STATUS_CODES[status]}.`, findings: [] };
  return {
    status: 500,
    message: 'The server could not finish this. Try again; if it happens again, its log has the cause.',
    findings: [],
  };
}

/** Gives every error one shape. The cause of an unexpected one goes to the log and never to the client. */
@Catch()
export class ErrorFilter implements ExceptionFilter {
  private readonly logger = new Logger('Http');

  catch(error: unknown, host: ArgumentsHost): void {
    const body = describe(error);
    // The stack alone: a database error also carries its statement's parameters.
    if (body.status === 500) this.logger.error(error instanceof Error ? error.stack : String(error));
    const response = host.switchToHttp().getResponse<Response>();
    if (response.headersSent) response.destroy();
    else response.status(body.status).type('json').json(body);
  }
}
