const MEGABYTE = 1024 * 1024;

/** Far above real use: the largest order's month is about 550,000 rows and 35 MB. */
export const LIMITS = {
  fileBytes: 1024 * MEGABYTE,
  /** A workbook is held in memory while its sheets are streamed out of it. */
  workbookBytes: 128 * MEGABYTE,
  unpackedSheetBytes: 1024 * MEGABYTE,
  /** Shared text, styles and the other parts of a workbook that are kept whole. */
  unpackedPartBytes: 64 * MEGABYTE,
  sheets: 100,
  rows: 20_000_000,
  columns: 256,
  cellCharacters: 4_000,
  /** The header must be among this many rows that are not empty. */
  headerRows: 50,
  /** Reading stops at this many errors in one file, and lists no more warnings than this. */
  findings: 50_000,
} as const;

export function formatMegabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE).toLocaleString('en-US')} MB`;
}
