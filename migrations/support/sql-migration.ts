import type { MigrationInterface, QueryRunner } from 'typeorm';

/** A migration in plain SQL. There is no way down, since that would drop part of the books. */
export abstract class SqlMigration implements MigrationInterface {
  protected abstract readonly sql: string;

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(this.sql);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('A migration is not undone. Restore a backup instead.'));
  }
}
