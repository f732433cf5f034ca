import { resolve } from 'node:path';
import { Clock } from './clock';
import { Settings } from './settings';

it('needs no setting, and takes an empty one as absent', () => {
  expect(new Settings({ DATABASE_URL: '', MILKPOOL_DATA: '' })).toEqual({
    dataFolder: resolve('.milkpool'),
    logLevel: 'info',
  });
});

it.each([
  'postgresql://u:p@db:5432/books?sslmode=require',
  'postgres://u@/books?host=/run/postgresql',
  'postgres:///books',
])('accepts %s', (url) => expect(new Settings({ DATABASE_URL: url }).databaseUrl).toBe(url));

it('names every bad setting, and shows no value', () => {
  const environment = {
    DATABASE_URL: 'mysql://u:hush@db/books',
    REDIS_URL: 'redis://:hush@cache:port',
    MILKPOOL_TODAY: '2025-02-30',
    MILKPOOL_SECRET_KEY: 'hush',
    MILKPOOL_LOG_LEVEL: 'loud',
  };
  expect(() => new Settings(environment)).toThrow(new RegExp(Object.keys(environment).join(' must .*\\n')));
  expect(() => new Settings(environment)).not.toThrow('hush');
});

it('takes today from the wall clock, unless it is fixed', () => {
  const clock = new Clock();
  jest.spyOn(clock, 'now').mockReturnValue(new Date(2025, 2, 9, 23, 59));
  expect(clock.today()).toBe('2025-03-09');
  expect(new Clock('2024-02-29').today()).toBe('2024-02-29');
});
