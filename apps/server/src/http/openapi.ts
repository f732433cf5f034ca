import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule, type OpenAPIObject } from '@nestjs/swagger';
import { packageFolder, packageVersion } from '../cli/version';

type PathItem = OpenAPIObject['paths'][string];
type Operation = NonNullable<PathItem['get']> & { 'x-permission'?: string };
type Schemas = NonNullable<NonNullable<OpenAPIObject['components']>['schemas']>;

/** What the build derives from the controllers' return types and comments, by operation id. */
interface DerivedResponses {
  operations: Record<string, { summary?: string; mediaType?: string; schema?: Schemas[string] }>;
  schemas: Schemas;
}

export function prefixRoutes(app: INestApplication): void {
  app.setGlobalPrefix('api', { exclude: ['health', 'ready'] });
}

function readDerived(): DerivedResponses | null {
  const path = join(packageFolder(), 'dist', 'api-responses.gen.json');
  return existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as DerivedResponses) : null;
}

function describeResponses(operation: Operation, derived: DerivedResponses): void {
  const { summary, mediaType, schema } = derived.operations[operation.operationId ?? ''] ?? {};
  const status = Object.keys(operation.responses).find((code) => code.startsWith('2')) ?? '200';
  operation.summary ||= summary;
  operation.responses = {
    [status]: { description: 'Done.', content: mediaType ? { [mediaType]: { schema } } : undefined },
    default: {
      description: 'What went wrong.',
      content: { 'application/json': { schema: { $ref: '#/components/schemas/ApiError' } } },
    },
  };
}

/** Requests are described by their DTOs. Responses are described too, once the build has derived them. */
export function openApiDocument(app: INestApplication): OpenAPIObject {
  const heading = new DocumentBuilder()
    .setTitle('milkpool')
    .setDescription('Money, prices and pounds are decimal strings. `x-permission` says who may call each route.')
    .setVersion(packageVersion())
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: 'API token' }, 'token')
    .addSecurityRequirements('token')
    .build();
  const document = SwaggerModule.createDocument(app, heading);
  const derived = readDerived();

  for (const operation of Object.values(document.paths).flatMap((path) => Object.values(path) as Operation[])) {
    if (operation['x-permission'] === 'public') operation.security = [];
    if (derived) describeResponses(operation, derived);
  }
  document.components = { ...document.components, schemas: { ...document.components?.schemas, ...derived?.schemas } };
  return document;
}
