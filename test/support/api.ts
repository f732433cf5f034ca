import type { NestExpressApplication } from '@nestjs/platform-express';
import supertest from 'supertest';
import { Tokens } from '../../apps/server/src/access/tokens';
import { Users, type Grant } from '../../apps/server/src/access/users';
import type { Role } from '../../apps/server/src/core';
import { createServer } from '../../apps/server/src/http/server';
import { startApp } from './app';

export const PASSWORD = 'made up for the tests';

type UserOptions = Omit<Grant, 'role'> & { name?: string };

/** The whole application with its web server, listening on loopback. It has all that `startApp` gives. */
export async function startApi({ env }: { env?: Record<string, string> } = {}) {
  const started = await startApp<NestExpressApplication>({ env, create: (runtime) => createServer(runtime) });
  await started.app.listen(0, '127.0.0.1');
  const address = await started.app.getUrl();
  let count = 0;

  /** A new user, whose password is `PASSWORD`. */
  const addUser = (role: Role, { name = `${role} ${++count}`, ...grant }: UserOptions = {}) =>
    started.write((ctx) => started.get(Users).add(ctx, { name, password: PASSWORD, role, ...grant }));

  /** A client that calls with the token of a new user. */
  const as = async (role: Role, options: UserOptions = {}) => {
    const { id } = await addUser(role, options);
    const { secret } = await started.write((ctx) => started.get(Tokens).issue(ctx, id, { label: 'Tests' }));
    return supertest.agent(address).auth(secret, { type: 'bearer' });
  };

  /** A client that has not signed in, and keeps cookies. */
  const stranger = () => supertest.agent(address);

  return { ...started, address, addUser, as, stranger };
}

export type TestApi = Awaited<ReturnType<typeof startApi>>;
export type Client = ReturnType<TestApi['stranger']>;
