import { blocking, warning, type Finding } from '@milkpool/figures';
import type { DecimalMark } from '../cells/numbers';
import { cleanCell, faultOf } from '../cells/text';
import { Unreadable } from '../cells/unreadable';
import type { CellValue, Column } from '../column';
import { LIMITS } from '../limits';
import { quoted } from '../names';
import type { SheetRow } from '../sheets/sheet';
import { columnsOf, type RowReport, type TableLayout, type Values } from '../table';
import type { Header, HeaderOptions } from './header';

/** A column's cells repeat (dates, tests, producers), so each spelling is read once, up to this many. */
const REMEMBERED_CELLS = 200_000;

/** Ways to write "nothing" where a figure or a date may be left out. */
const NOTHING = /^(n\/?a|null|none|nan|-+|[–—])$/i;

export interface ReadOptions extends HeaderOptions {
  /** The file was written from a form, so every row is data and the decimal mark is a point. */
  typed?: boolean;
  /** Gives the identifier that a cell means, for columns that say what they refer to. */
  resolveId?(refers: string, id: string): string;
}

export interface PlacedColumn {
  key: string;
  heading: string;
  position: number;
  column: Column;
  remembered: Map<string, CellValue>;
  lastCell: string | null;
}

/** Reads the rows under one header into typed values. */
export class RowReader implements RowReport {
  readonly placed: PlacedColumn[] = [];
  /** What is wrong with the row last read. */
  findings: Finding[] = [];
  /** What is wrong with the values given for absent columns. */
  readonly fillFindings: Finding[] = [];
  /** The values of the row before, most of which the next row shares. */
  private readonly latest: Values;
  private readonly headings = new Map<string, string>();
  private row = 0;

  constructor(
    private readonly table: TableLayout,
    private readonly header: Header,
    readonly mark: DecimalMark,
    private readonly options: ReadOptions,
  ) {
    const blanks = columnsOf(table).map(({ key, header: name, column }): [string, CellValue] => {
      const position = header.positions.get(key);
      const heading = header.headings[position ?? -1] ?? name;
      this.headings.set(key, heading);
      if (position !== undefined)
        this.placed.push({ key, heading, position, column, remembered: new Map(), lastCell: null });

      const value = position === undefined ? this.readCell(column, options.fill?.[key] ?? '', 'point') : null;
      if (!(value instanceof Unreadable)) return [key, value];
      this.fillFindings.push(blocking('bad-value', value.reason, { column: name }));
      return [key, null];
    });
    // V8 copies a parsed object in one step, and one built up key by key several times more slowly.
    this.latest = JSON.parse(JSON.stringify(Object.fromEntries(blanks))) as Values;
  }

  /** The row's values, or null if a cell cannot be read. Either way `findings` holds what was found. */
  read({ number, cells }: SheetRow): Values | null {
    this.row = number;
    if (this.findings.length > 0) this.findings = [];

    const values = this.latest;
    for (const placed of this.placed) {
      const cell = cells[placed.position] ?? '';
      if (cell === placed.lastCell) continue;
      const known = placed.remembered.get(cell);
      values[placed.key] = known === undefined ? this.readNew(placed, cell) : known;
      placed.lastCell = this.findings.length > 0 ? null : cell;
    }
    if (cells.length > this.header.headings.length) this.checkOverhang(cells);
    return this.findings.length > 0 ? null : { ...values };
  }

  /** Applies the table's own rules to the row last read. */
  check(values: Values): Values {
    const completed = this.table.complete?.(values, this) ?? values;
    this.table.check?.(completed, this);
    return completed;
  }

  refuse(key: string, message: string): void {
    this.findings.push(blocking('bad-value', message, { row: this.row, column: this.headings.get(key) }));
  }

  warn(key: string, message: string, code = 'doubtful-value'): void {
    this.findings.push(warning(code, message, { row: this.row, column: this.headings.get(key) }));
  }

  private readNew({ key, column, remembered }: PlacedColumn, cell: string): CellValue {
    // A long cell is a slice of its piece of the file, and would keep all of that in memory.
    const own = cell.length > 12 ? structuredClone(cell) : cell;
    const value = this.readCell(column, own, this.mark);
    if (value instanceof Unreadable) {
      this.refuse(key, value.reason);
      return null;
    }
    if (remembered.size < REMEMBERED_CELLS && own.length < 100) remembered.set(own, value);
    return value;
  }

  private readCell(column: Column, cell: string, mark: DecimalMark): CellValue | Unreadable {
    if (cell.length > LIMITS.cellCharacters) {
      return new Unreadable(`${quoted(cell)} is longer than ${LIMITS.cellCharacters} characters. Shorten it.`);
    }
    const text = cleanCell(cell);
    const { kind, refers } = column.traits;
    if (text === '' || (kind !== 'text' && kind !== 'id' && !column.required && NOTHING.test(text))) {
      return column.whenEmpty === undefined ? new Unreadable('This cell is empty. Fill it in.') : column.whenEmpty;
    }
    const value = faultOf(text) ?? column.read(text, mark);
    if (value instanceof Unreadable) return new Unreadable(`${quoted(text)} ${value.reason}`);
    return refers && typeof value === 'string' ? (this.options.resolveId?.(refers, value) ?? value) : value;
  }

  private checkOverhang(cells: string[]): void {
    const extra = cells.slice(this.header.headings.length).find((cell) => cell.trim() !== '');
    if (extra === undefined) return;
    const message =
      `The row has more cells than the header, such as ${quoted(extra)}. ` +
      'Put quotation marks around any value that holds a comma, or give the column a heading.';
    this.findings.push(blocking('too-many-cells', message, { row: this.row }));
  }
}
