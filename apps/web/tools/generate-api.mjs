// Derives the API's response schemas, then the pages' client types. It reads the built server in dist.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import openapiTypeScript, { astToString } from 'openapi-typescript';
import ts from 'typescript';
import { deriveResponses } from './derive-responses.mjs';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const requireBuilt = createRequire(join(root, 'dist/apps/server/src/main.js'));

/** @returns {Promise<object>} */
async function readDocument() {
  const { NestFactory } = requireBuilt('@nestjs/core');
  const { WebModule } = requireBuilt('./http/web.module');
  const { openApiDocument, prefixRoutes } = requireBuilt('./http/openapi');
  const { Runtime, Settings } = requireBuilt('./core');
  const runtime = new Runtime('command', new Settings({}), 'postgres://unused');
  // A preview finds the routes without starting any provider, so it needs no database.
  const app = await NestFactory.create(WebModule.forRoot(runtime), { preview: true, logger: ['error'] });
  prefixRoutes(app);
  return JSON.parse(JSON.stringify(openApiDocument(app)));
}

writeFileSync(join(root, 'dist/api-responses.gen.json'), JSON.stringify(deriveResponses(root)));

const types = await openapiTypeScript(await readDocument(), {
  defaultNonNullable: false,
  transform: (schema) => (schema.format === 'binary' ? ts.factory.createTypeReferenceNode('Blob') : undefined),
});
writeFileSync(join(root, 'apps/web/src/api/schema.gen.ts'), astToString(types));
