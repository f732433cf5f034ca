import { Users } from '../../apps/server/src/access/users';
import { Clock } from '../../apps/server/src/core';
import { freshDatabase, milkpool, sql, startMilkpool, tempFolder } from '../support';
import { PASSWORD, startApi, type TestApi } from '../support/api';
import supertest from 'supertest';

let api: TestApi;

beforeAll(async () => {
  api = await startApi();
  await api.addUser('administrator', { name: 'chief' });
});

afterEach(async () => {
  jest.restoreAllMocks();
  await sql(api.url, 'DELETE FROM password_attempts');
});

const tryPassword = (name: string, password: string) => api.stranger().post('/api/session').send({ name, password });

async function browserOf(name: string) {
  const browser = api.stranger();
  const { body } = await browser.post('/api/session').send({ name, password: PASSWORD }).expect(200);
  return browser.set('X-CSRF-Token', body.signedIn.csrfToken);
}

function minutesLater(minutes: number) {
  jest.spyOn(api.get(Clock), 'now').mockReturnValue(new Date(Date.now() + minutes * 60_000));
}

describe('signing in', () => {
  it('sets a cookie that neither scripts nor other sites can use, and keeps the session in Postgres', async () => {
    const { headers } = await tryPassword('CHIEF', PASSWORD).expect(200);
    expect(headers['set-cookie'][0]).toMatch(/^milkpool\.session=.*HttpOnly; SameSite=Strict$/);
    const id = /s%3A([^.]+)\./.exec(headers['set-cookie'][0])![1];
    expect(await sql(api.url, 'SELECT 1 FROM sessions WHERE sid = $1', [id])).toHaveLength(1);
  });

  it('gives a new session id each time', async () => {
    const first = (await tryPassword('chief', PASSWORD)).headers['set-cookie'];
    await tryPassword('chief', PASSWORD).set('Cookie', first).expect(200);
    await api.stranger().get('/api/users').set('Cookie', first).expect(401);
  });

  it('answers a wrong name as it does a wrong password', async () => {
    const wrongName = await tryPassword('nobody', PASSWORD).expect(401);
    expect((await tryPassword('chief', 'not the password').expect(401)).body).toEqual(wrongName.body);
  });

  it('stops after five wrong passwords, even sent at once, and recovers in a quarter of an hour', async () => {
    const tries = await Promise.all(Array.from({ length: 8 }, (_, n) => tryPassword('chief', `guess ${n}`)));
    expect(tries.map(({ status }) => status).sort()).toEqual([401, 401, 401, 401, 401, 429, 429, 429]);
    await tryPassword(' Chief', PASSWORD).set('X-Forwarded-For', '127.0.0.2').expect(429);
    minutesLater(16);
    await tryPassword('chief', PASSWORD).expect(200);
  });

  it('ends on signing out, and after twelve hours', async () => {
    const cookie = await tryPassword('chief', PASSWORD);
    const again = api.stranger().set('Cookie', cookie.headers['set-cookie']);
    await again.delete('/api/session').set('X-CSRF-Token', cookie.body.signedIn.csrfToken).expect(204);
    await again.get('/api/users').expect(401);

    const browser = await browserOf('chief');
    minutesLater(12 * 60 + 1);
    await browser.get('/api/users').expect(401);
  });

  it('takes a change only with the CSRF token, and never from another site', async () => {
    const browser = await browserOf('chief');
    const issue = () => browser.post('/api/tokens').send({ label: 'Test' });
    await issue().unset('X-CSRF-Token').expect(403);
    await issue().set('X-CSRF-Token', 'another').expect(403);
    await issue().set('Sec-Fetch-Site', 'cross-site').expect(403);
    await tryPassword('chief', PASSWORD).set('Sec-Fetch-Site', 'same-site').expect(403);
    await issue().set('Sec-Fetch-Site', 'same-origin').expect(201);
  });
});

describe('passwords', () => {
  it('are kept as Argon2id hashes, and appear in no answer and no log entry', async () => {
    const chief = await browserOf('chief');
    const added = await chief.post('/api/users').send({ name: 'new', role: 'staff', password: PASSWORD }).expect(201);
    const [row] = await sql(api.url, 'SELECT password_hash FROM users WHERE id = $1', [added.body.id]);
    expect(row.password_hash).toMatch(/^\$argon2id\$/);
    const shown = JSON.stringify([
      added.body,
      (await chief.get('/api/users')).body,
      await sql(api.url, 'TABLE audit_log'),
    ]);
    expect(shown).not.toMatch(new RegExp(`argon2|${PASSWORD}`));
  });

  it.each(['short', 'aaaaaaaaaaaaaaaa', 'A Long User Name'])('may not be %j', async (password) => {
    const chief = await browserOf('chief');
    const { body } = await chief
      .post('/api/users')
      .send({ name: 'a long user name', role: 'staff', password })
      .expect(422);
    expect(body.findings).toMatchObject([{ code: 'weak-password', column: 'password' }]);
  });

  it('are changed with the current one, which ends the other sessions', async () => {
    const { name } = await api.addUser('auditor');
    const [here, elsewhere] = [await browserOf(name), await browserOf(name)];
    const password = 'another made-up password';
    await here.put('/api/session/password').send({ currentPassword: 'wrong', password }).expect(422);
    await here.put('/api/session/password').send({ currentPassword: PASSWORD, password }).expect(204);
    await here.get('/api/tokens').expect(200);
    await elsewhere.get('/api/tokens').expect(401);
    await tryPassword(name, PASSWORD).expect(401);
    await tryPassword(name, password).expect(200);
  });
});

describe('API tokens', () => {
  async function tokenOf(name: string, expiresOn?: string) {
    const browser = await browserOf(name);
    const { body } = await browser.post('/api/tokens').send({ label: 'Test', expiresOn }).expect(201);
    return { ...body, browser, program: api.stranger().auth(body.secret, { type: 'bearer' }) };
  }

  it('are stored hashed, cannot make others, and stop when revoked by their user alone', async () => {
    const { id, secret, browser, program } = await tokenOf((await api.addUser('staff')).name);
    expect(JSON.stringify((await program.get('/api/tokens').expect(200)).body)).not.toContain(secret);
    expect(JSON.stringify(await sql(api.url, 'TABLE api_tokens'))).not.toContain(secret.slice(-20));
    await program.post('/api/tokens').send({ label: 'Offspring' }).expect(403);
    await (await api.as('staff')).delete(`/api/tokens/${id}`).expect(404);
    await browser.delete(`/api/tokens/${id}`).expect(204);
    await program.get('/api/tokens').expect(401);
  });

  it('work through their last day', async () => {
    const { program } = await tokenOf('chief', '2099-06-30');
    api.setToday('2099-06-30');
    await program.get('/api/tokens').expect(200);
    api.setToday('2099-07-01');
    await program.get('/api/tokens').expect(401);
  });

  it("follow their user's role, and stop with the user", async () => {
    const user = await api.addUser('administrator');
    const { browser, program } = await tokenOf(user.name);
    const chief = await browserOf('chief');
    await chief.put(`/api/users/${user.id}`).send({ role: 'auditor', disabled: false }).expect(200);
    await program.get('/api/users').expect(403);
    await browser.get('/api/users').expect(403);
    await chief.put(`/api/users/${user.id}`).send({ role: 'auditor', disabled: true }).expect(200);
    await program.get('/api/tokens').expect(401);
    await browser.get('/api/tokens').expect(401);
    await tryPassword(user.name, PASSWORD).expect(401);
  });
});

describe('users', () => {
  it('are managed by an administrator of some orders only within those', async () => {
    const florida = await api.as('administrator', { name: 'florida', orders: [6] });
    const add = (grant: object) => florida.post('/api/users').send({ name: 'clerk', password: PASSWORD, ...grant });
    await add({ role: 'staff' }).expect(422);
    await add({ role: 'staff', orders: [6, 7] }).expect(422);
    await add({ role: 'handler', handlerId: 'H1' }).expect(422);
    await add({ role: 'staff', orders: [6] }).expect(201);
    const { body } = await florida.get('/api/users');
    expect(body.items.map(({ name }) => name)).toEqual(['clerk', 'florida']);
    await florida.put('/api/users/1/password').send({ password: 'another made-up password' }).expect(404);
  });

  it.each([
    [{ name: 'Chief', role: 'staff' }, 'name'],
    [{ name: 'milkpool', role: 'staff' }, 'name'],
    [{ name: '<b>x</b>', role: 'staff' }, 'name'],
    [{ name: 'h', role: 'handler' }, 'handlerId'],
    [{ name: 's', role: 'staff', handlerId: 'H1' }, 'handlerId'],
  ])('are refused as %j', async (user, column) => {
    const { body } = await (
      await browserOf('chief')
    )
      .post('/api/users')
      .send({ ...user, password: PASSWORD })
      .expect(422);
    expect(body.findings).toMatchObject([{ column }]);
  });

  it('always include an administrator of every order', async () => {
    const chief = await browserOf('chief');
    const { body } = await chief
      .put('/api/users/1')
      .send({ role: 'administrator', orders: [1], disabled: false })
      .expect(422);
    expect(body.message).toMatch(/only administrator/);
    expect((await chief.get('/api/session')).body.signedIn.user.orders).toBeNull();
  });
});

describe('the server', () => {
  it('sends security headers, and lets nothing from the API be cached', async () => {
    const { headers } = await api.stranger().get('/api/session').expect(200);
    expect(headers).toMatchObject({
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      'x-frame-options': 'DENY',
    });
    expect(headers['content-security-policy']).toContain("script-src 'self';");
    expect(headers['content-security-policy']).not.toContain('upgrade-insecure-requests');
    expect(headers).not.toHaveProperty('x-powered-by');
    expect(headers).not.toHaveProperty('set-cookie');
  });

  it('gives every error one shape, and keeps the cause of a fault to itself', async () => {
    const chief = await browserOf('chief');
    jest.spyOn(api.get(Users), 'list').mockRejectedValue(new Error('SELECT secret FROM users'));
    const answers = [
      await chief.get('/api/users'),
      await chief.get('/api/no-such-route'),
      await chief.delete('/api/tokens/%E0'),
      await chief.post('/api/tokens').type('json').send('{"label":'),
      await chief.post('/api/tokens').send([]),
      await chief.post('/api/tokens'),
      await tryPassword('chief', 'x'.repeat(20_000)),
    ];
    expect(answers.map(({ status }) => status)).toEqual([500, 404, 400, 400, 400, 400, 413]);
    for (const { status, body, text } of answers) {
      expect(body).toEqual({ status, message: expect.any(String), findings: expect.any(Array) });
      expect(text).not.toMatch(/SELECT|node_modules/);
    }
  });

  it('exports a table with its text as text', async () => {
    const columns = [
      { header: 'Name', numeric: false },
      { header: 'Amount', numeric: true },
    ];
    const table = { name: 'a/b', format: 'csv', columns, rows: [['=1+1', '-12.50']] };
    const { headers, text } = await (await api.as('auditor')).post('/api/exports').send(table).expect(200);
    expect(headers['content-disposition']).toBe('attachment; filename="a_b.csv"');
    expect(text).toBe("\ufeffName,Amount\r\n'=1+1,-12.50\r\n");
  });
});

describe('the commands', () => {
  it('add a user and issue a token that the server takes', async () => {
    const add = ['user', 'add', 'typed', '--role', 'handler', '--handler', '007', '--order', '6'];
    expect(await milkpool(add, api.env, { input: `${PASSWORD}\n` })).toMatchObject({ code: 0 });
    await tryPassword('typed', PASSWORD).expect(200);
    const { stdout } = await milkpool(['user', 'token', 'typed'], api.env);
    const { body } = await api.stranger().get('/api/session').auth(stdout.trim(), { type: 'bearer' });
    expect(body.signedIn.user).toEqual({ name: 'typed', role: 'handler', orders: [6], handlerId: '007' });
  });

  it('serve an empty installation, which takes one administrator with the printed code and logs no secret', async () => {
    const env = { DATABASE_URL: await freshDatabase(), MILKPOOL_DATA: tempFolder() };
    const server = startMilkpool(['serve', '--port', '0', '--proxies', '1'], env);
    const [, address, code] = await server.waitFor(/(http:\/\/127\.0\.0\.1:\d+)[^]*code: (\S+)\n/);
    const client = supertest(address);
    const setUp = (given: string) =>
      client.post('/api/set-up').send({ code: given, name: 'first', password: PASSWORD });

    await client.get('/health').expect(200);
    expect((await client.get('/api/openapi.json').expect(200)).body.paths).toHaveProperty(['/api/set-up']);
    expect((await client.get('/api/session')).body).toEqual({ needsSetUp: true, signedIn: null });
    await setUp('AAAA-AAAA-AAAA-AAAA').expect(422);
    const { body, headers } = await setUp(code).set('X-Forwarded-Proto', 'https').expect(201);
    expect(body.signedIn.user.role).toBe('administrator');
    expect(headers['set-cookie'][0]).toContain('; Secure');
    await setUp(code).expect(422);

    const { code: exit, stderr } = await server.stop();
    expect(exit).toBe(0);
    expect(stderr).toContain('/api/set-up');
    for (const secret of [code, PASSWORD, body.signedIn.csrfToken, 'milkpool.session'])
      expect(stderr).not.toContain(secret);
  });
});
