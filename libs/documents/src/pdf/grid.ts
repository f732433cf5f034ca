import { cellText, isDay, isFigure, type Cell, type Column, type Row, type Table } from '../model';
import type { Align, Paper } from './paper';
import { leading, TEXT, type TextStyle } from './style';

/** Inside each cell, left and right. */
const PADDING = 4;
const ROW_PADDING = 2.6;
const DIGIT_WIDTH = 4.75;
/** Text wraps down to this width before the whole table is set in smaller type. */
const NARROWEST_TEXT = 96;
/** A cell with more lines than a page holds is carried on in further rows. */
const MOST_LINES = 24;

export interface GridCell {
  lines: string[];
  /** From the table's left edge: where the text starts, or ends if it is set to the right. */
  x: number;
  align: Align;
  style: TextStyle;
}

export interface GridRow {
  cells: GridCell[];
  height: number;
  style: Row['style'];
}

/** A table with its columns sized and its text wrapped. */
export interface Grid {
  width: number;
  /** The size of its body type. All the cells of a row share that type's baselines. */
  body: TextStyle;
  head: GridRow;
  rows: GridRow[];
}

interface Need {
  column: Column;
  align: Align;
  least: number;
  /** With nothing wrapped but the title. */
  full: number;
  /** With nothing wrapped. */
  ample: number;
}

type Size = 'least' | 'full' | 'ample';

/** In a table a month's name is cut to three letters. */
function textOf(cell: Cell | undefined): string {
  return isDay(cell) ? cellText(cell).replace(/^(\w{3})\w*/, '$1') : cellText(cell);
}

function styleOf(column: Column | undefined, row: Row): TextStyle {
  if (column?.quiet) return TEXT.small;
  return row.style ? TEXT.strong : TEXT.body;
}

function needOf(paper: Paper, rows: Row[], column: Column, index: number): Need {
  const titleWords = column.title.split(' ').map((word) => paper.measure(word, TEXT.columnTitle));
  let unbreakable = Math.max(...titleWords, (column.width ?? 0) * DIGIT_WIDTH);
  let text = 0;
  let align: Align = 'left';
  for (const row of rows) {
    if (row.style === 'group') continue;
    const cell = row.cells[index];
    const width = paper.measure(textOf(cell), styleOf(column, row));
    if (typeof cell === 'string') text = Math.max(text, width);
    else unbreakable = Math.max(unbreakable, width);
    if (isFigure(cell)) align = 'right';
  }
  return {
    column,
    align,
    full: Math.max(unbreakable, text) + 2 * PADDING,
    ample: Math.max(unbreakable, text, paper.measure(column.title, TEXT.columnTitle)) + 3 * PADDING,
    least: Math.max(unbreakable, Math.min(text, NARROWEST_TEXT)) + 2 * PADDING,
  };
}

/** A column with nothing in it loses its title, but keeps its place so that like tables still line up. */
function titledColumns({ columns, rows }: Table): Column[] {
  const isEmpty = (index: number): boolean => rows.length > 0 && rows.every(({ cells }) => !cells[index]);
  return columns.map((column, index) => (isEmpty(index) ? { ...column, title: '' } : column));
}

function add(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Each column's width, and how much the type must shrink if even the least widths are too much. A figure never wraps. */
function fit(needs: Need[], width: number): { widths: number[]; scale: number } {
  const totalAt = (size: Size): number => add(needs.map((need) => need[size]));
  const between = (from: Size, to: Size): number[] => {
    const share = (width - totalAt(from)) / (totalAt(to) - totalAt(from));
    return needs.map((need) => need[from] + (need[to] - need[from]) * share);
  };
  const scale = Math.min(1, width / totalAt('least'));
  if (scale < 1) return { widths: needs.map((need) => need.least * scale), scale };
  if (totalAt('full') > width) return { widths: between('least', 'full'), scale };
  if (totalAt('ample') > width) return { widths: between('full', 'ample'), scale };

  const wide = needs.filter((need) => need.column.wide);
  const takers = wide.length > 0 ? wide : needs;
  const extra = (width - totalAt('ample')) / takers.length;
  return { widths: needs.map((need) => need.ample + (takers.includes(need) ? extra : 0)), scale };
}

export function layGrid(paper: Paper, table: Table, width: number): Grid {
  const needs = titledColumns(table).map((column, index) => needOf(paper, table.rows, column, index));
  const { widths, scale } = fit(needs, width);
  const scaled = (style: TextStyle): TextStyle => (scale === 1 ? style : { ...style, size: style.size * scale });
  const body = scaled(TEXT.body);
  const padding = PADDING * scale;

  let edge = 0;
  const places = needs.map(({ column, align }, index) => {
    const room = (widths[index] ?? 0) - 2 * padding;
    const x = edge + padding + (align === 'right' ? room : 0);
    edge += room + 2 * padding;
    return { column, align, x, room };
  });

  const cellAt = (place: { x: number; room: number; align: Align }, text: string, style: TextStyle): GridCell => ({
    lines: paper.wrap(text, scaled(style), place.room),
    x: place.x,
    align: place.align,
    style: scaled(style),
  });
  const rowOf = (cells: GridCell[], style?: Row['style']): GridRow => ({
    cells,
    style,
    height: lineCount(cells) * leading(body) + ROW_PADDING,
  });
  const across = { x: padding, room: width - 2 * padding, align: 'left' } as const;
  const cellsOf = (row: Row): GridCell[] =>
    row.style === 'group'
      ? [cellAt(across, textOf(row.cells[0]), TEXT.strong)]
      : places.map((place, index) => cellAt(place, textOf(row.cells[index]), styleOf(place.column, row)));

  return {
    width,
    body,
    head: rowOf(places.map((place) => cellAt(place, place.column.title, TEXT.columnTitle))),
    rows: table.rows.flatMap((row) => carryOn(cellsOf(row)).map((cells) => rowOf(cells, row.style))),
  };
}

function lineCount(cells: GridCell[]): number {
  return Math.max(1, ...cells.map((cell) => cell.lines.length));
}

function carryOn(cells: GridCell[]): GridCell[][] {
  if (lineCount(cells) <= MOST_LINES) return [cells];
  const part = (from: number, to?: number): GridCell[] =>
    cells.map((cell) => ({ ...cell, lines: cell.lines.slice(from, to) }));
  return [part(0, MOST_LINES), ...carryOn(part(MOST_LINES))];
}

export function heightOf(rows: GridRow[]): number {
  return add(rows.map((row) => row.height));
}
