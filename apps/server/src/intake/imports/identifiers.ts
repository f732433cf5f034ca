import { formatCount, groupBy, warning, type Finding } from '@milkpool/figures';
import { listed } from '@milkpool/tables';
import type { Context } from '../../core';
import type { TableDefinition } from '../catalog/table-definition';

/** Where the identifiers that a column may refer to are registered. */
const REGISTERED: Record<string, string> = {
  producer: 'SELECT producer_id AS id FROM producers',
  plant: 'SELECT plant_id AS id FROM plants',
  handler: 'SELECT handler_id AS id FROM handlers',
  report: 'SELECT plant_id AS id FROM plants UNION SELECT handler_id FROM handlers',
};

/** By what they refer to, then by their digits without leading zeros. */
export type NumericIds = Map<string, Map<string, string[]>>;

function withoutZeros(id: string): string {
  return id.replace(/^0+(?=\d)/, '');
}

/** The all-digit identifiers, as the registry stands now, that a table's columns may refer to. */
export async function numericIdsFor({ db }: Context, table: TableDefinition): Promise<NumericIds> {
  const ids: NumericIds = new Map();
  for (const [refers, query] of Object.entries(REGISTERED)) {
    if (!Object.values(table.columns).some(({ traits }) => traits.refers === refers)) continue;
    const rows = await db.query<{ id: string }[]>(
      `SELECT DISTINCT id FROM (${query}) ids WHERE id ~ '^[0-9]+([.]0)?$'`,
    );
    ids.set(
      refers,
      groupBy(
        rows.map(({ id }) => id),
        withoutZeros,
      ),
    );
  }
  return ids;
}

/** Puts back, in one file, the leading zeros that a spreadsheet took off, where no other identifier could be meant. */
export class IdentifierRepair {
  private readonly repaired = new Set<string>();
  private readonly doubtful = new Set<string>();

  constructor(private readonly known: NumericIds) {}

  resolve(refers: string, id: string): string {
    const [, digits] = /^(\d+)(\.0)?$/.exec(id) ?? [];
    const byDigits = this.known.get(refers);
    if (digits === undefined || byDigits?.get(withoutZeros(id))?.includes(id)) return id;

    const alike = byDigits?.get(withoutZeros(digits)) ?? [];
    const [meant, other] = alike;
    if (meant === undefined || alike.every(({ length }) => length < digits.length)) return id;
    if (other !== undefined) {
      this.doubtful.add(`${refers} ${id} could be ${listed(alike, 'or')}`);
      return id;
    }
    this.repaired.add(`${refers} ${id} as ${meant}`);
    return meant;
  }

  notices(): Finding[] {
    const notices = [...this.doubtful].map((doubt) =>
      warning('doubtful-identifier', `The ${doubt}, so it was left as it is. Write it with its zeros.`),
    );
    if (this.repaired.size === 0) return notices;
    const message =
      `Leading zeros were put back on ${formatCount(this.repaired.size, 'identifier')} that could mean no other: ` +
      `read ${listed([...this.repaired], 'and', 5)}.`;
    return [warning('identifier-repaired', message), ...notices];
  }
}
