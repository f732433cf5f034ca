import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Params } from 'nestjs-pino';
import { destination, stdTimeFunctions } from 'pino';
import type { Runtime } from './runtime';

const STANDARD_ERROR = 2;

/** Nest announces every module and route as it starts. */
const START_UP_CONTEXTS = ['InstanceLoader', 'NestApplication', 'RouterExplorer', 'RoutesResolver'];

/** JSON lines on standard error. Only named fields are logged, so no cookie, token, query or SQL parameter is. */
export function loggingOptions({ kind, settings }: Runtime): Params {
  const isQuiet = kind === 'command' && settings.logLevel !== 'debug';
  return {
    forRoutes: ['{*path}'],
    pinoHttp: [
      {
        level: isQuiet ? 'silent' : settings.logLevel,
        timestamp: stdTimeFunctions.isoTime,
        formatters: { level: (level) => ({ level }) },
        hooks: {
          logMethod(args, log) {
            const { context = '' } = Object(args[0]) as { context?: string };
            if (!START_UP_CONTEXTS.includes(context)) log.apply(this, args);
          },
        },
        autoLogging: { ignore: (request) => ['/health', '/ready'].includes(pathOf(request)) },
        wrapSerializers: false,
        serializers: {
          req: (request: IncomingMessage) => ({ id: request.id, method: request.method, path: pathOf(request) }),
          res: (response: ServerResponse) => ({ status: response.statusCode }),
          err: (error: Error) => ({ type: error.name, message: error.message, stack: error.stack }),
        },
      },
      destination({ fd: STANDARD_ERROR, sync: true }),
    ],
  };
}

function pathOf(request: IncomingMessage & { originalUrl?: string }): string {
  return (request.originalUrl ?? request.url ?? '').replace(/\?.*/s, '');
}
