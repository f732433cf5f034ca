import { join } from 'node:path';
import { milkpool, PROJECT, sql, startMilkpool, tempFolder } from '../support';

export const BOOK = join(PROJECT, 'examples', 'southwest');

/** Before the month's obligations fall due, so that the daily jobs have nothing to post. */
export const TODAY = { MILKPOOL_TODAY: '2025-04-11' };

export function startSettle(env: Record<string, string>) {
  return startMilkpool(['settle', BOOK, '--out', tempFolder(), '--no-documents'], { ...TODAY, ...env });
}

/** All that an import and a close leave behind, less the ids that a rolled-back attempt uses up. */
export async function booksIn(url: string) {
  const [books] = await sql(
    url,
    `SELECT (SELECT count(*) FROM submissions) AS submissions,
       (SELECT count(*) FROM book_rows) AS rows,
       (SELECT count(*) FROM delivery_groups) AS deliveries,
       ARRAY(SELECT concat_ws(' ', order_no, month, revision) FROM revisions ORDER BY id) AS revisions,
       ARRAY(SELECT concat_ws(' ', report_id, producer_id, final) FROM producer_checks ORDER BY 1) AS checks,
       ARRAY(SELECT concat_ws(' ', debit_account, credit_account, amount) FROM ledger_entries ORDER BY 1) AS ledger`,
  );
  return books!;
}

export const EMPTY = { submissions: '0', rows: '0', deliveries: '0', revisions: [], checks: [], ledger: [] };

export async function expectToVerify(url: string) {
  expect(await milkpool(['verify'], { DATABASE_URL: url })).toMatchObject({ code: 0 });
}
