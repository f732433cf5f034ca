import { writeCsv } from './csv';
import type { OutputSheet } from './output';
import { writeXlsx } from './xlsx';

export const TABLE_FORMATS = ['csv', 'xlsx'] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

export async function writeTable(format: TableFormat, sheet: OutputSheet): Promise<Buffer> {
  return format === 'csv' ? writeCsv(sheet) : writeXlsx([sheet]);
}
