import { writeXlsx, type OutputCell, type OutputSheet } from '@milkpool/tables';
import { isFigure, type Document, type Row, type Table } from '../model';
import { letterheadFacts, mainTable, sheetCell } from './sheet-cell';

interface Part {
  name: string;
  rows: OutputCell[][];
}

/** A sheet for each part of the document, its tables one under another. A main table gets the first sheet to itself. */
export function renderXlsx(document: Document): Promise<Buffer> {
  const letterhead = letterheadFacts(document).map(({ label, value }) => [sheetCell(label, true), sheetCell(value)]);
  const main = mainTable(document);
  let part: Part = { name: 'Summary', rows: letterhead };
  const parts = [part];
  for (const block of document.blocks.filter((each) => each !== main)) {
    if (block.kind === 'heading') {
      part = { name: block.text, rows: [[sheetCell(block.text, true)]] };
      parts.push(part);
    } else {
      part.rows = part.rows.concat([[]], block.kind === 'table' ? stackedRows(block) : [[block.text]]);
    }
  }
  return writeXlsx([...(main ? [mainSheet(main)] : []), ...parts.map(partSheet)]);
}

function cellsOf({ cells, style }: Row): OutputCell[] {
  return cells.map((cell) => sheetCell(cell, style !== undefined));
}

function stackedRows({ title, columns, rows }: Table): OutputCell[][] {
  return [[sheetCell(title, true)], columns.map((column) => sheetCell(column.title, true)), ...rows.map(cellsOf)];
}

function partSheet({ name, rows }: Part): OutputSheet {
  const width = rows.reduce((widest, cells) => Math.max(widest, cells.length), 0);
  return { name, columns: Array.from({ length: width }, () => ({ header: '' })), rows };
}

function mainSheet({ title, columns, rows }: Table): OutputSheet {
  return {
    name: title,
    columns: columns.map((column, index) => ({
      header: column.title,
      kind: rows.some(({ cells }) => isFigure(cells[index])) ? 'number' : 'text',
    })),
    rows: rows.map(cellsOf),
  };
}
