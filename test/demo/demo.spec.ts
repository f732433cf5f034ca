import supertest from 'supertest';
import { startMilkpool, tempFolder } from '../support';

it('closes a year of two orders, away from any real server, and serves them to the logins that it prints', async () => {
  const unreachable = { DATABASE_URL: 'postgres://nobody@127.0.0.1:1/none' };
  const demo = startMilkpool(['demo', '--port', '0', '--data', tempFolder()], unreachable);
  const [, address] = await demo.waitFor(/Start as staff at (http:\/\/[\d.:]+)/);
  expect(demo.output.stdout.match(/^\d{4}-\d\d +-?\d+\.\d\d +\d+\.\d\d +\d+\.\d\d$/gm).length).toBeGreaterThanOrEqual(
    12,
  );

  const [, name, password] = /^staff +(\S+) +(\S+)$/m.exec(demo.output.stdout);
  const client = supertest.agent(address);
  await client.post('/api/session').send({ name, password }).expect(200);
  const { findings } = (await client.get('/api/orders/126/months/2026-09/status').expect(200)).body;
  expect(findings.filter(({ severity }) => severity === 'block').map(({ code }) => code)).toEqual(
    expect.arrayContaining(['handler-unpaid', 'missing-report', 'transfer-mismatch', 'unknown-producer']),
  );
  expect((await demo.stop()).code).toBe(0);
});
