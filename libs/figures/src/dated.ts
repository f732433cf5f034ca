import { Refusal } from './refusal';

/** A row in force from a month or date until the next row, or through `through` where it expires. */
export interface Dated {
  from: string;
  through?: string;
}

export function findInForce<T extends Dated>(table: readonly T[], when: string): T | undefined {
  let latest: T | undefined;
  for (const row of table) {
    if (row.from <= when && (!latest || row.from >= latest.from)) latest = row;
  }
  return latest?.through !== undefined && latest.through < when ? undefined : latest;
}

export function inForce<T extends Dated>(table: readonly T[], when: string, what: string, remedy?: string): T {
  const row = findInForce(table, when);
  if (!row) throw new Refusal(`No ${what} is in force for ${when}.${remedy ? ` ${remedy}` : ''}`);
  return row;
}
