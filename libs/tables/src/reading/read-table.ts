import { blocking, blocks, formatFigure, warning, type Finding } from '@milkpool/figures';
import { LIMITS } from '../limits';
import { quoted } from '../names';
import { UnreadableFile, type SheetRow, type TableFile } from '../sheets/sheet';
import type { Columns, TableLayout, ValuesOf } from '../table';
import { headingOf } from './header';
import { decimalMarkOf, locateTable, type Located } from './locate';
import { RowReader, type ReadOptions } from './row-reader';
import { Totals } from './totals';

export interface ReadRow<Values> {
  number: number;
  values: Values;
  /** Also among the reading's findings. */
  warnings: readonly Finding[];
}

const NO_WARNINGS: readonly Finding[] = [];

/** One pass over one file. Take `batches`, then look at `findings`: if any blocks, the rows are not the whole file. */
export class TableReading<C extends Columns> {
  readonly findings: Finding[] = [];
  private errors = 0;
  private warnings = 0;
  /** Lines of prose, which are notes if no data follows them. */
  private remarks: { row: SheetRow; findings: Finding[] }[] = [];
  private shortRows = 0;

  constructor(
    private readonly file: TableFile,
    private readonly table: TableLayout<C>,
    private readonly options: ReadOptions = {},
  ) {}

  get refused(): boolean {
    return this.errors > 0;
  }

  async *batches(): AsyncGenerator<ReadRow<ValuesOf<C>>[]> {
    try {
      const located = await locateTable(this.file, this.table, this.options);
      this.report(located.header.findings);
      if (!this.refused) yield* this.rowsUnder(located);
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      this.report(error.findings);
    }
  }

  /** Adds findings about this file, keeping to the limit. */
  report(findings: readonly Finding[]): void {
    for (const finding of findings) {
      finding.file = this.file.name;
      const count = blocks(finding) ? ++this.errors : ++this.warnings;
      if (count <= LIMITS.findings) this.findings.push(finding);
      if (count !== LIMITS.findings) continue;
      const message = blocks(finding)
        ? `Reading stopped after ${formatFigure(count)} errors. Mend these and send the file again.`
        : `Only the first ${formatFigure(count)} warnings are listed.`;
      this.findings.push({ severity: finding.severity, code: 'too-many-findings', message, file: this.file.name });
    }
  }

  private async *rowsUnder(located: Located): AsyncGenerator<ReadRow<ValuesOf<C>>[]> {
    const mark = this.options.typed ? 'point' : decimalMarkOf(located, this.table);
    const notify = (message: string): void => this.report([warning('file-form', message)]);
    if (mark === 'comma') notify('The numbers in this file were read with a comma as their decimal mark.');

    const reader = new RowReader(this.table, located.header, mark, this.options);
    this.report(reader.fillFindings);
    if (this.refused) return;

    const totals = new Totals(reader.placed, mark);
    for await (const batch of located.sheet.rows(notify)) {
      const rows: ReadRow<ValuesOf<C>>[] = [];
      for (const row of batch) {
        const read = row.number > located.header.row && this.readRow(row, reader, totals, located);
        if (read) rows.push(read);
      }
      yield rows;
      if (this.errors >= LIMITS.findings) return;
    }
    for (const { row } of this.remarks) {
      const message = `${quoted(row.cells[0] ?? '')} was passed over as a note under the table.`;
      this.report([warning('note-row', message, { row: row.number })]);
    }
  }

  private readRow(row: SheetRow, reader: RowReader, totals: Totals, located: Located): ReadRow<ValuesOf<C>> | null {
    const cells = reader.read(row);
    if (!this.options.typed && this.setAside(row, cells !== null, reader, totals, located)) return null;
    if (this.remarks.length > 0) this.report(this.remarks.splice(0).flatMap(({ findings }) => findings));
    if (located.sheet.delimiter !== null && row.cells.length < located.header.headings.length)
      this.noteShort(row, reader);

    const values = cells && reader.check(cells);
    if (reader.findings.length > 0) this.report(reader.findings);
    if (!values || reader.findings.some(blocks)) return null;
    totals.add(values);
    const warnings = reader.findings.length > 0 && this.warnings <= LIMITS.findings ? reader.findings : NO_WARNINGS;
    return { number: row.number, values: values as ValuesOf<C>, warnings };
  }

  /** Deals with a row that is no part of the data: a total, the header again, or a remark. */
  private setAside(row: SheetRow, readsAsData: boolean, reader: RowReader, totals: Totals, located: Located): boolean {
    if (totals.isTotal(row, readsAsData)) {
      // After a refused row the sums are short, and a complaint about the total would only mislead.
      if (!this.refused) this.report(totals.check(row));
      return true;
    }
    if (repeatsHeader(row, located)) return true;
    if (!readsAsData && isProse(row) && this.remarks.length < LIMITS.headerRows) {
      this.remarks.push({ row, findings: reader.findings });
      return true;
    }
    return false;
  }

  /** Some programs leave off empty cells at the end of a row. One short row that ends the file is a broken copy. */
  private noteShort(row: SheetRow, reader: RowReader): void {
    if (reader.placed.every(({ position }) => position < row.cells.length) || this.shortRows++ > 0) return;
    const finding = row.unterminated
      ? blocking('cut-short', 'The file ends in the middle of this row. Send the whole file, or complete the row.')
      : warning(
          'short-row',
          'This row, and perhaps others, has fewer cells than the header. The last were taken as empty.',
        );
    this.report([{ ...finding, row: row.number }]);
  }
}

/** A report printed in pages has its header again on each. */
function repeatsHeader({ cells }: SheetRow, { header }: Located): boolean {
  if (cells[0]?.trim() !== header.headings[0]) return false;
  return header.headings.every((heading, position) => headingOf(cells[position] ?? '') === heading);
}

function isProse({ cells: [first = '', ...rest] }: SheetRow): boolean {
  return (
    /\p{L}\S*\s+\S/u.test(first.slice(0, 200)) &&
    !/[,;\t|].*[,;\t|]/.test(first) &&
    rest.every((cell) => cell.trim() === '')
  );
}

/** Reads a table that fits in memory. */
export async function readTable<C extends Columns>(
  file: TableFile,
  table: TableLayout<C>,
  options?: ReadOptions,
): Promise<{ rows: ReadRow<ValuesOf<C>>[]; findings: Finding[] }> {
  const reading = new TableReading(file, table, options);
  const rows: ReadRow<ValuesOf<C>>[] = [];
  for await (const batch of reading.batches()) for (const row of batch) rows.push(row);
  return { rows, findings: reading.findings };
}
