import { Refusal } from '@milkpool/figures';
import { connectionConfig, errorMessage, findClasses } from '@milkpool/runtime';
import { join } from 'node:path';
import { DataSource, DefaultNamingStrategy, TypeORMError, type DataSourceOptions } from 'typeorm';

const SERVER_SOURCE = join(__dirname, '..', '..');
const MIGRATIONS = join(SERVER_SOURCE, '..', '..', '..', 'migrations');
const POOL_SIZE = 16;

/** The property `handlerId` is the column `handler_id`, unless the entity names another. */
class SnakeCaseColumns extends DefaultNamingStrategy {
  override columnName(property: string, customName: string | undefined): string {
    return customName ?? property.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
  }
}

export function dataSourceOptions(url: string): DataSourceOptions {
  return {
    type: 'postgres',
    extra: connectionConfig(url),
    poolSize: POOL_SIZE,
    entities: findClasses(SERVER_SOURCE, /\.entity$/),
    migrations: findClasses(MIGRATIONS, /^\d{13}-[\w-]+$/),
    namingStrategy: new SnakeCaseColumns(),
    installExtensions: false,
    invalidWhereValuesBehavior: { null: 'throw', undefined: 'throw' },
    // TypeORM's console loggers would print a failed migration on standard output, among the results.
    logger: 'debug',
  };
}

/** Connects and prepares the database. If either fails, no connection is left open. */
export async function connect(url: string, prepare?: (source: DataSource) => Promise<void>): Promise<DataSource> {
  const source = new DataSource(dataSourceOptions(url));
  try {
    await source.initialize();
  } catch (error) {
    if (error instanceof TypeORMError) throw error;
    throw new Refusal(`Cannot connect to Postgres: ${errorMessage(error)}. Check DATABASE_URL and the server.`);
  }
  try {
    await prepare?.(source);
    return source;
  } catch (error) {
    await source.destroy();
    throw error;
  }
}
