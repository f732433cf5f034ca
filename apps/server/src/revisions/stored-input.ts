import type { Filed, MonthInput } from '@milkpool/orders';
import { promisify } from 'node:util';
import { constants, gunzip, gzip } from 'node:zlib';

type Filings = Pick<Filed, 'deliveries' | 'reportLines' | 'deductions'>;

/** A month's input without its long tables: the rules, prices, rates, names and addresses. */
export interface MonthTerms extends Omit<MonthInput, 'filed'> {
  filed: Omit<Filed, keyof Filings>;
}

function pack(value: unknown): Promise<Buffer> {
  return promisify(gzip)(JSON.stringify(value), { level: constants.Z_BEST_SPEED });
}

export async function unpack<T>(packed: Buffer): Promise<T> {
  return JSON.parse((await promisify(gunzip)(packed)).toString()) as T;
}

export function packInput(input: MonthInput): Promise<[terms: Buffer, filings: Buffer]> {
  const { deliveries, reportLines, deductions, ...filed } = input.filed;
  return Promise.all([pack({ ...input, filed }), pack({ deliveries, reportLines, deductions })]);
}

export async function withFilings(terms: MonthTerms, filings: Buffer): Promise<MonthInput> {
  return { ...terms, filed: { ...terms.filed, ...(await unpack<Filings>(filings)) } };
}
