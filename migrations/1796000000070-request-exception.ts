import { SqlMigration } from './support';

export class RequestException1796000000070 extends SqlMigration {
  protected readonly sql = 'ALTER TABLE close_requests ADD limit_exception json';
}
