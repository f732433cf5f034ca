import { present } from '@milkpool/figures';
import type { Filed, MonthInput } from '@milkpool/orders';
import { promisify } from 'node:util';
import { constants, gunzip, gzip } from 'node:zlib';
import type { Context } from '../core';

type Filings = Pick<Filed, 'deliveries' | 'reportLines' | 'deductions'>;

/** A month's input without its long tables: the rules, prices, rates, names and addresses. */
export interface MonthTerms extends Omit<MonthInput, 'filed'> {
  filed: Omit<Filed, keyof Filings>;
}

export interface MonthBasis extends Omit<MonthInput, 'filed'> {
  filed: Omit<MonthTerms['filed'], 'producers'>;
}

/** The columns of `revision_inputs`. An input is kept in parts, so that a page need not unpack what it does not show. */
interface Parts {
  basis: MonthBasis;
  producers: Pick<Filed, 'producers'>;
  filings: Filings;
}

/** In the order of the columns. */
export function packInput(input: MonthInput): Promise<Buffer[]> {
  const { producers, deliveries, reportLines, deductions, ...filed } = input.filed;
  const parts: Parts = {
    basis: { ...input, filed },
    producers: { producers },
    filings: { deliveries, reportLines, deductions },
  };
  return Promise.all(
    Object.values(parts).map((part) => promisify(gzip)(JSON.stringify(part), { level: constants.Z_BEST_SPEED })),
  );
}

export async function readPart<Part extends keyof Parts>(
  { db }: Context,
  revisionId: number,
  part: Part,
): Promise<Parts[Part]> {
  const [row] = await db.query<{ packed: Buffer }[]>(
    `SELECT ${part} AS packed FROM revision_inputs WHERE revision_id = $1`,
    [revisionId],
  );
  const json = await promisify(gunzip)(present(row, `the input of revision ${revisionId}`).packed);
  return JSON.parse(json.toString()) as Parts[Part];
}
