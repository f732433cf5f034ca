import { groupBy, warning, type Finding, type Source } from '@milkpool/figures';
import { listed } from '@milkpool/tables';
import type { Context } from '../core';

/** `101` and `00101` are two producers, but a list that has been through a spreadsheet makes the one from the other. */
export async function warnOfLostZeros(
  { db }: Context,
  added: { producerId: string; source: Source }[],
): Promise<Finding[]> {
  const bare = added.filter(({ producerId }) => /^[1-9]\d*$/.test(producerId));
  if (bare.length === 0) return [];
  const padded = await db.query<{ id: string }[]>(
    `SELECT DISTINCT producer_id AS id FROM producers WHERE producer_id LIKE '0%' AND submission_id <> ALL($1)`,
    [[...new Set(added.map(({ source }) => source.submissionId))]],
  );
  const byDigits = groupBy(padded, ({ id }) => id.replace(/^0+/, ''));
  const alike = bare.filter(({ producerId }) => byDigits.has(producerId));
  const [first] = alike;
  if (!first) return [];

  const pairs = alike.map(({ producerId }) => `${producerId} beside ${byDigits.get(producerId)?.[0].id}`);
  const message =
    `The registry now has ${listed(pairs, 'and', 5)}, as different producers. ` +
    'If a spreadsheet took off the zeros, withdraw this submission and import the file with them.';
  return [warning('like-identifiers', message, first.source)];
}
