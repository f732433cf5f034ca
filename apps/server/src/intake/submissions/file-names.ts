import { present } from '@milkpool/figures';
import type { Context } from '../../core';

/** In place of a join, which Postgres runs as a nested loop over rows too new to have statistics. */
export async function fileNamesOf({ db }: Context, submissionIds: number[]): Promise<(submissionId: number) => string> {
  const query = 'SELECT id, file_name AS name FROM submissions WHERE id = ANY($1)';
  const ids = [...new Set(submissionIds)];
  const files = ids.length === 0 ? [] : await db.query<{ id: number; name: string }[]>(query, [ids]);
  const names = new Map(files.map(({ id, name }) => [id, name]));
  return (submissionId) => present(names.get(submissionId), "a submission's file");
}
