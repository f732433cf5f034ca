import { Settings } from '@milkpool/runtime';
import type { INestApplicationContext, Type } from '@nestjs/common';
import { createApp } from '../../apps/server/src/app.module';
import { administrator, Clock, Database, Runtime, type Work } from '../../apps/server/src/core';
import { atEnd, tempFolder } from './cleanup';
import { freshDatabase } from './database';

export const TESTER = administrator('tester');

interface AppOptions<App> {
  /** Settings, as the environment would give them. Without DATABASE_URL, the database is a fresh one. */
  env?: Record<string, string>;
  /** Builds another kind of application, such as the web server. */
  create?: (runtime: Runtime) => Promise<App>;
}

/** The whole application, in this process. Its jobs run here too. It is closed when the spec file ends. */
export async function startApp<App extends INestApplicationContext = INestApplicationContext>({
  env: given = {},
  create = createApp as (runtime: Runtime) => Promise<App>,
}: AppOptions<App> = {}) {
  const url = given.DATABASE_URL ?? (await freshDatabase());
  const env = { MILKPOOL_DATA: tempFolder(), ...given, DATABASE_URL: url };
  const app = await create(new Runtime('command', new Settings(env), url));

  let closing: Promise<void> | undefined;
  const close = () => (closing ??= app.close());
  atEnd(close);
  return {
    app,
    url,
    /** Points the real command at the same database and secret key. */
    env,
    close,
    get: <T>(service: Type<T>) => app.get(service),
    read: <T>(work: Work<T>, actor = TESTER) => app.get(Database).read(actor, work),
    write: <T>(work: Work<T>, actor = TESTER) => app.get(Database).write(actor, work),
    setToday: (date: string) => void jest.spyOn(app.get(Clock), 'today').mockReturnValue(date),
  };
}

export type TestApp = Awaited<ReturnType<typeof startApp<INestApplicationContext>>>;
