import type { Client, TestApi } from '../support/api';

// Finds the server's routes in its own OpenAPI document, and makes well-formed requests of them.

interface Schema {
  $ref?: string;
  allOf?: Schema[];
  type?: string;
  format?: string;
  enum?: unknown[];
  example?: unknown;
  minimum?: number;
  items?: Schema;
  required?: string[];
  properties?: Record<string, Schema>;
}

export interface Route {
  method: 'get' | 'post' | 'put' | 'patch' | 'delete';
  path: string;
  name: string;
  permission?: string;
  summary?: string;
  parameters: { name: string; in: 'path' | 'query'; required: boolean; schema: Schema }[];
  body?: { schema: Schema; multipart: boolean };
}

/** The values to try for a parameter or field, by its name. */
export type Samples = Record<string, unknown[]>;

export interface Call {
  route: Route;
  url: string;
  given: Record<string, unknown>;
}

export async function findRoutes(api: TestApi): Promise<Route[]> {
  const { body: document } = await api.stranger().get('/api/openapi.json').expect(200);
  const resolve = (schema: Schema): Schema => {
    const reference = schema.$ref ?? schema.allOf?.[0].$ref;
    const found: Schema = reference ? document.components.schemas[reference.split('/').pop()!] : schema;
    const properties = Object.entries(found.properties ?? {}).map(([name, each]) => [name, resolve(each)]);
    return { ...found, properties: Object.fromEntries(properties), items: found.items && resolve(found.items) };
  };
  return Object.keys(document.paths).flatMap((path) =>
    (Object.keys(document.paths[path]) as Route['method'][]).map((method) => {
      const { parameters, requestBody, summary, 'x-permission': permission } = document.paths[path][method];
      const [type] = Object.keys(requestBody?.content ?? {});
      const body = type
        ? { schema: resolve(requestBody.content[type].schema), multipart: type.startsWith('multipart') }
        : undefined;
      return { method, path, name: `${method} ${path}`, permission, summary, parameters, body };
    }),
  );
}

/** What Express really answers, in the form of a route's `name`. */
export function mountedRoutes(api: TestApi): string[] {
  const { stack } = api.app.getHttpAdapter().getInstance().router;
  // Nest mounts middleware on every method, and a controller's route on one.
  return stack
    .flatMap(({ route }) => (route?.stack.length === 1 ? [`${route.stack[0].method} ${route.path}`] : []))
    .map((name) => name.replace(/:(\w+)/g, '{$1}'));
}

function valuesOf(name: string, schema: Schema, samples: Samples): unknown[] {
  const fitting = samples[name]?.filter((value) => schema.enum?.includes(value) ?? true);
  if (fitting?.length) return fitting;
  if (schema.enum) return schema.enum;
  if (schema.type === 'object') return [objectOf(schema, samples)];
  if (schema.type === 'array') return [valuesOf(name, schema.items!, samples).slice(0, 1)];
  if (schema.type === 'boolean') return [false];
  return [schema.example ?? (schema.type === 'string' ? 'made up' : (schema.minimum ?? 1))];
}

function objectOf({ properties = {}, required = [] }: Schema, samples: Samples) {
  return Object.fromEntries(required.map((name) => [name, valuesOf(name, properties[name], samples)[0]]));
}

/** Every combination of the samples that a route needs; each alone, and then with each of the `filters` that it takes. */
export function callsOf(route: Route, samples: Samples, filters: string[] = []): Call[] {
  const isAlwaysSent = (name: string) => ['order', 'format'].includes(name);
  const widen = (all: Call['given'][], { name, schema }: Route['parameters'][number]) =>
    all.flatMap((given) => valuesOf(name, schema, samples).map((value) => ({ ...given, [name]: value })));
  const plain = route.parameters.filter(({ name, required }) => required || isAlwaysSent(name)).reduce(widen, [{}]);
  const optional = route.parameters.filter(({ name, required }) => !required && filters.includes(name));

  return [...plain, ...optional.flatMap((parameter) => widen(plain, parameter))].map((given) => {
    const path = route.path.replace(/\{(\w+)\}/g, (_, name) => encodeURIComponent(String(given[name])));
    const query = Object.entries(given).filter(([name]) => !route.path.includes(`{${name}}`));
    return { route, given, url: `${path}?${new URLSearchParams(query.map(([name, value]) => [name, String(value)]))}` };
  });
}

/** Sends a call with a body made of the samples, and reads the answer as text, whatever it is. */
export async function send(client: Client, { route: { method, body }, url }: Call, samples: Samples) {
  const request = client[method](url).responseType('blob');
  if (body?.multipart) {
    const [field] = Object.entries(body.schema.properties!).find(
      ([, each]) => (each.items ?? each).format === 'binary',
    )!;
    request.attach(field, Buffer.from(String(samples.file[0])), 'reports.csv');
    for (const [name, value] of Object.entries(objectOf(body.schema, samples))) {
      if (name !== field) request.field(name, String(value));
    }
  } else if (body) request.send(objectOf(body.schema, samples));
  const response = await request;
  return { status: response.status, text: Buffer.isBuffer(response.body) ? response.body.toString() : '' };
}
