import { Reflector } from '@nestjs/core';
import { AccessGuard } from '../../apps/server/src/access/access.guard';
import { sql } from '../support';
import { startApi, type Client, type TestApi } from '../support/api';
import { callsOf, findRoutes, mountedRoutes, send, type Call, type Route } from './routes';
import { jobsToEnd, makeTarget } from './target';

let api: TestApi;
let routes: Route[];
let office: Client;
let target: Awaited<ReturnType<typeof makeTarget>>;

beforeAll(async () => {
  api = await startApi({ env: { MILKPOOL_TODAY: '2025-04-21' } });
  routes = await findRoutes(api);
  office = await api.as('staff');
  target = await makeTarget(api, office);
  // So that no caller below is handed the id of its own token.
  await sql(api.url, 'ALTER TABLE api_tokens ALTER id RESTART WITH 1000');
});

/** The table of docs/security.md, written out again so that a change to the server's own is noticed. */
const HELD = {
  nobody: ['public'],
  handler: ['public', 'read', 'file'],
  auditor: ['public', 'read', 'review'],
  staff: ['public', 'read', 'review', 'file', 'operate'],
  administrator: ['public', 'read', 'review', 'file', 'operate', 'administer'],
} as const;

const holds = (role: keyof typeof HELD, { permission }: Route) => HELD[role].some((held) => held === permission);
const changeLog = () =>
  sql(api.url, `SELECT action, subject, actor FROM audit_log WHERE action !~ '^(user|token)' ORDER BY id`);

describe('every route', () => {
  it('is in the OpenAPI document, with a permission and a summary', () => {
    expect(mountedRoutes(api).sort()).toEqual([...routes.map(({ name }) => name), 'get /api/openapi.json'].sort());
    expect(routes.filter((route) => !holds('administrator', route) || !route.summary).map(({ name }) => name)).toEqual(
      [],
    );
  });

  it('needs a login, but for these', () => {
    expect(
      routes
        .filter((route) => holds('nobody', route))
        .map(({ name }) => name)
        .sort(),
    ).toEqual(['get /api/session', 'get /health', 'get /ready', 'post /api/session', 'post /api/set-up']);
  });

  it('would be closed even to an administrator if it declared no permission', () => {
    const request = { method: 'GET', caller: { actor: { role: 'administrator' }, via: 'token' } };
    const context = { getHandler: () => () => undefined, switchToHttp: () => ({ getRequest: () => request }) };
    expect(() => new AccessGuard(new Reflector()).canActivate(context as never)).toThrow('closed');
  });

  it.each(Object.keys(HELD) as (keyof typeof HELD)[])('lets in %s exactly where the role may go', async (role) => {
    const client =
      role === 'nobody' ? api.stranger() : await api.as(role, role === 'handler' ? { handlerId: 'H3' } : {});
    const wrong: string[] = [];
    for (const route of routes) {
      const [{ url }] = callsOf(route, target.samples);
      // A change is aimed at nothing and says nothing, so that it gets past the guard and no further.
      const isRead = route.method === 'get';
      const request = client[route.method](isRead ? url : route.path.replace(/\{\w+\}/g, '0'));
      const { status } = await request.send(isRead ? undefined : { noSuchField: true });
      const refusal = role === 'nobody' ? 401 : 403;
      const isRight = holds(role, route) ? status < 500 && status !== 401 && status !== 403 : status === refusal;
      if (!isRight) wrong.push(`${route.name}: ${status}`);
    }
    expect(wrong).toEqual([]);
  });

  it('leaves the books as they are when an auditor calls it', async () => {
    const auditor = await api.as('auditor');
    await jobsToEnd(api);
    const before = await changeLog();
    for (const route of routes.filter(
      (each) => each.method !== 'get' && each.permission !== 'public' && holds('auditor', each),
    )) {
      await send(auditor, callsOf(route, target.samples)[0], target.samples);
    }
    await jobsToEnd(api);
    expect(await changeLog()).toEqual(before);
  });
});

describe("one handler's objects", () => {
  const FILTERS = ['handlerId', 'reportId', 'plantId', 'producerId', 'subject', 'search'];
  const namesOne = ({ path }: Route) => /\{(id|\w+Id)\}/.test(path);
  const isAimed = (route: Route) => namesOne(route) || route.path.includes('{order}') || route.permission === 'file';

  function callsFor(role: keyof typeof HELD, wanted: (route: Route) => boolean): Call[] {
    const reachable = routes.filter((route) => holds(role, route) && wanted(route));
    return reachable.flatMap((route) => {
      const tables = route.method === 'get' ? target.samples.table : ['reports'];
      return callsOf(route, { ...target.samples, table: tables }, FILTERS);
    });
  }

  /** Makes every reading call, and lists those that gave away a secret or were not refused when they had to be. */
  async function leaksTo(
    client: Client,
    role: keyof typeof HELD,
    secrets: string[],
    mustRefuse: (call: Call) => boolean,
  ) {
    const leaks: string[] = [];
    for (const call of callsFor(role, ({ method }) => method === 'get')) {
      const { status, text } = await send(client, call, target.samples);
      const told = secrets.filter((secret) => text.includes(secret) || text.replaceAll(',', '').includes(secret));
      if (told.length > 0 || status >= 500 || (mustRefuse(call) && status !== 404))
        leaks.push(`${call.url}: ${status} ${told}`);
    }
    return leaks;
  }

  /** Makes every changing call, but for those on a numbered thing that the caller may read. */
  async function expectNoChangeBy(client: Client, role: keyof typeof HELD) {
    const before = await changeLog();
    const unsound: string[] = [];
    for (const call of callsFor(role, (route) => route.method !== 'get' && isAimed(route))) {
      const parent = call.given.id === undefined ? undefined : /^.*\/\d+(?=\/)/.exec(call.url)?.[0];
      if (parent && (await client.get(parent)).status === 200) continue;
      const { status, text } = await send(client, call, target.samples);
      // 400 would mean that the request never got as far as the check of whose the object is.
      if (status === 400 || status >= 500) unsound.push(`${call.route.method} ${call.url}: ${text}`);
    }
    await jobsToEnd(api);
    expect(unsound).toEqual([]);
    expect(await changeLog()).toEqual(before);
  }

  it('are really there, on every route that takes an id', async () => {
    const unfound = new Set(
      routes.filter((route) => route.method === 'get' && holds('handler', route) && namesOne(route)),
    );
    for (const call of callsFor('handler', (route) => unfound.has(route))) {
      if (unfound.has(call.route) && (await send(office, call, target.samples)).status === 200)
        unfound.delete(call.route);
    }
    expect([...unfound].map(({ name }) => `${name} needs an object in target.ts`)).toEqual([]);
  });

  it('are hidden from another handler in the same pool, who cannot change them', async () => {
    const rival = await api.as('handler', { handlerId: 'H1' });
    const secrets = [...target.secrets, ...target.registered];
    expect(await leaksTo(rival, 'handler', secrets, ({ route }) => /\{\w+Id\}/.test(route.path))).toEqual([]);
    await expectNoChangeBy(rival, 'handler');
  });

  it('are all "not found" to a handler that owns nothing', async () => {
    const stranger = await api.as('handler', { handlerId: 'H9' });
    const found: string[] = [];
    for (const call of callsFor('handler', (route) => route.method === 'get' && namesOne(route))) {
      if ((await send(stranger, call, target.samples)).status !== 404) found.push(call.url);
    }
    expect(found).toEqual([]);
  });

  it('are hidden from the staff of another order, who cannot change them', async () => {
    const florida = await api.as('staff', { orders: [6] });
    expect(await leaksTo(florida, 'staff', target.secrets, ({ route }) => route.path.includes('{order}'))).toEqual([]);
    await expectNoChangeBy(florida, 'staff');
  });
});
