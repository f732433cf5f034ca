import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { OpenAPIObject } from '@nestjs/swagger';
import express, { type RequestHandler } from 'express';
import { Logger } from 'nestjs-pino';
import { Authenticator } from '../access/authenticator';
import { NEST_OPTIONS } from '../app.module';
import type { Runtime } from '../core';
import { ErrorFilter } from './error.filter';
import { openApiDocument, prefixRoutes } from './openapi';
import { pages } from './pages';
import type { ApiRequest } from './permission';
import { noStore, securityHeaders } from './security-headers';
import { validationPipe } from './validation';
import { WebModule } from './web.module';

export interface ServerOptions {
  /** How many reverse proxies stand in front, whose word on the client's address and on HTTPS is believed. */
  proxies?: number;
}

/** A stranger has only a name and a password to send. A user may send a whole table. */
function jsonBodies(): RequestHandler {
  const small = express.json({ limit: '16kb' });
  const large = express.json({ limit: '32mb' });
  return (request: ApiRequest, response, next) => (request.caller ? large : small)(request, response, next);
}

/** The application with its API and pages, ready to listen. */
export async function createServer(
  runtime: Runtime,
  { proxies = 0 }: ServerOptions = {},
): Promise<NestExpressApplication> {
  const options = { ...NEST_OPTIONS, bodyParser: false, forceCloseConnections: true };
  const app = await NestFactory.create<NestExpressApplication>(WebModule.forRoot(runtime), options);
  app.useLogger(app.get(Logger));
  app.set('trust proxy', proxies);
  app.set('etag', false);
  prefixRoutes(app);
  app.useGlobalPipes(validationPipe());
  app.useGlobalFilters(new ErrorFilter());

  app.use(securityHeaders(), pages(), noStore);
  let document: OpenAPIObject | undefined;
  const describeApi: RequestHandler = (_request, response) => response.json((document ??= openApiDocument(app)));
  app.getHttpAdapter().getInstance().get('/api/openapi.json', describeApi);
  app.use('/api', app.get(Authenticator).middleware(), jsonBodies());
  return app.init();
}
