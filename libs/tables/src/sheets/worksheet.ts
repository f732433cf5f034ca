import { formatCount } from '@milkpool/figures';
import { UNSAVED_FORMULA } from '../cells/text';
import { LIMITS } from '../limits';
import { numberText, type NumberStyle } from './number-cells';
import { UnreadableFile, type SheetRow, type TableFile } from './sheet';
import { StringItem, type Attributes, type XmlVisitor } from './xml';

/** What the cells of every sheet refer to. */
export interface WorkbookParts {
  file: TableFile;
  strings: string[];
  styles: NumberStyle[];
  startsIn1904: boolean;
}

/** 0 for `A7`, 27 for `AB7`. */
function columnIndex(reference: string): number {
  let index = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) index = index * 26 + reference.charCodeAt(at) - 64;
  return index - 1;
}

/** Turns a worksheet's XML into rows of text. */
export class WorksheetVisitor implements XmlVisitor {
  private gathered: SheetRow[] = [];
  private row: SheetRow = { number: 0, cells: [] };
  private rowIsHidden = false;
  private column = -1;
  private cell: Attributes = {};
  private hasFormula = false;
  private readonly content = new StringItem();
  private hiddenRows = 0;
  private mergedDown: string | undefined;

  constructor(private readonly workbook: WorkbookParts) {}

  open(name: string, attributes: Attributes): void {
    this.content.open(name);
    if (name === 'c') {
      this.cell = attributes;
      this.column = attributes.r ? columnIndex(attributes.r) : this.column + 1;
      this.hasFormula = false;
    } else if (name === 'f') {
      this.hasFormula = true;
    } else if (name === 'row') {
      this.startRow(attributes);
    } else if (name === 'mergeCell' && !/^[A-Z]+(\d+):[A-Z]+\1$/.test(attributes.ref ?? '')) {
      this.mergedDown ??= attributes.ref?.slice(0, 24);
    }
  }

  text(text: string): void {
    this.content.text(text);
  }

  close(name: string): void {
    this.content.close(name);
    if (name === 'c') this.place(this.cellText());
    if (name === 'row' && this.row.cells.length > 0) {
      this.gathered.push(this.row);
      if (this.rowIsHidden) this.hiddenRows++;
    }
  }

  takeRows(): SheetRow[] {
    return this.gathered.splice(0);
  }

  /** Where the sheet holds something other than what its user sees. */
  notices(): string[] {
    const notices: string[] = [];
    if (this.hiddenRows > 0) {
      notices.push(`The sheet has ${formatCount(this.hiddenRows, 'hidden row')}, read like the others.`);
    }
    if (this.mergedDown) {
      notices.push(`Cells are merged across rows (${this.mergedDown}). Only the top row of each has the value.`);
    }
    return notices;
  }

  private startRow({ r, hidden }: Attributes): void {
    const number = r === undefined ? this.row.number + 1 : Number(r);
    if (!Number.isInteger(number) || number <= this.row.number || number > LIMITS.rows) {
      throw new Error('The rows are out of order.');
    }
    this.row = { number, cells: [] };
    this.rowIsHidden = hidden === '1' || hidden === 'true';
    this.column = -1;
  }

  private cellText(): string {
    const { strings, styles, startsIn1904 } = this.workbook;
    const { t: type = 'n', s: style } = this.cell;
    const stored = this.content.take();
    if (stored === '') return this.hasFormula && type !== 'str' ? UNSAVED_FORMULA : '';
    if (type === 'n') return numberText(stored, styles[Number(style ?? 0)] ?? 'plain', startsIn1904);
    if (type === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
    if (type !== 's') return stored;
    const shared = strings[Number(stored)];
    if (shared === undefined) throw new Error('A cell refers to text that is not there.');
    return shared;
  }

  private place(text: string): void {
    if (text.trim() === '') return;
    const { cells, number } = this.row;
    if (this.column >= LIMITS.columns || text.length > LIMITS.cellCharacters) {
      const message =
        `A table may have ${LIMITS.columns} columns, and ${LIMITS.cellCharacters} characters in a cell. ` +
        'Take out what is not part of it.';
      throw new UnreadableFile(this.workbook.file, message, number);
    }
    while (cells.length < this.column) cells.push('');
    cells[this.column] = text;
  }
}
