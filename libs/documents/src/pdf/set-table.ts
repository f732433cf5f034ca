import type { Table } from '../model';
import { heightOf, layGrid, type Grid, type GridRow } from './grid';
import type { Paper } from './paper';
import { COLORS, leading, TEXT } from './style';

const SPACE_AFTER = 13;
const GUTTER = 14;
const CAPTION_GAP = 3;
/** A table of up to this many rows moves to the next page whole. */
const KEPT_WHOLE = 12;
/** The fewest rows left alone at the foot or head of a page. */
const FEWEST_ROWS = 3;

/** A block that has been measured: `opening` is the room it needs before it may start on a page. */
export interface Plan {
  opening: number;
  set(): void;
}

export function planTable(paper: Paper, table: Table): Plan {
  return (table.strips && planStrips(paper, table, table.strips)) || planFlowing(paper, table);
}

function planFlowing(paper: Paper, table: Table): Plan {
  const grid = layGrid(paper, table, paper.width);
  const { rows } = grid;
  const top = captionHeight(paper, table.title) + grid.head.height;
  const room = (kept: GridRow[]): number =>
    top + heightOf(kept) < paper.depth / 2 ? heightOf(kept) : heightOf(kept.slice(0, 1));
  const open = (title: string): void => {
    setCaption(paper, title);
    paper.y = setHead(paper, grid, paper.left, paper.y);
  };

  return {
    opening: top + room(rows.length <= KEPT_WHOLE ? rows : rows.slice(0, FEWEST_ROWS)),
    set(): void {
      open(table.title);
      rows.forEach((row, index) => {
        const keptTogether = row.style === 'group' || index === rows.length - FEWEST_ROWS ? FEWEST_ROWS : 1;
        const needed = room(rows.slice(index, index + keptTogether));
        if (index > 0 && paper.makeRoom(needed)) open(`${table.title} (continued)`);
        paper.y = setRow(paper, grid, row, paper.left, paper.y);
      });
      paper.y += SPACE_AFTER;
    },
  };
}

/** Null where the strips would not fit on one page. */
function planStrips(paper: Paper, table: Table, count: number): Plan | null {
  const grid = layGrid(paper, table, (paper.width - GUTTER * (count - 1)) / count);
  const length = Math.ceil(grid.rows.length / count);
  const strips = Array.from({ length: count }, (_, index) => grid.rows.slice(index * length, (index + 1) * length));
  const tallest = grid.head.height + Math.max(...strips.map(heightOf));
  const opening = captionHeight(paper, table.title) + tallest;
  if (opening > paper.depth) return null;

  return {
    opening,
    set(): void {
      setCaption(paper, table.title);
      strips.forEach((rows, index) => {
        const x = paper.left + index * (grid.width + GUTTER);
        let y = setHead(paper, grid, x, paper.y);
        for (const row of rows) y = setRow(paper, grid, row, x, y);
      });
      paper.y += tallest + SPACE_AFTER;
    },
  };
}

function captionHeight(paper: Paper, title: string): number {
  return paper.wrap(title, TEXT.caption, paper.width).length * leading(TEXT.caption) + CAPTION_GAP;
}

function setCaption(paper: Paper, title: string): void {
  const lines = paper.wrap(title, TEXT.caption, paper.width);
  paper.y = paper.writeLines(lines, paper.left, paper.y, TEXT.caption) + CAPTION_GAP;
}

function setHead(paper: Paper, grid: Grid, x: number, y: number): number {
  const { cells, height } = grid.head;
  const depth = Math.max(...cells.map((cell) => cell.lines.length));
  // Short titles sit on the last line, next to their figures.
  const lowered = cells.map((cell) => ({
    ...cell,
    lines: [...Array<string>(depth - cell.lines.length).fill(''), ...cell.lines],
  }));
  paper.box(x, y, grid.width, height, COLORS.wash);
  setCells(paper, grid, lowered, x, y);
  return y + height;
}

function setRow(paper: Paper, grid: Grid, row: GridRow, x: number, y: number): number {
  const foot = y + row.height;
  setCells(paper, grid, row.cells, x, y);
  if (row.style === 'subtotal' || row.style === 'total') paper.box(x, y - 0.3, grid.width, 0.6, COLORS.quiet);
  if (row.style === 'total') {
    paper.box(x, foot, grid.width, 0.5, COLORS.ink);
    paper.box(x, foot + 1.6, grid.width, 0.5, COLORS.ink);
  } else {
    paper.box(x, foot - 0.15, grid.width, 0.3, COLORS.rule);
  }
  return foot;
}

function setCells(paper: Paper, grid: Grid, cells: GridRow['cells'], x: number, y: number): void {
  const baseline = y + grid.body.size + 1;
  for (const cell of cells) {
    cell.lines.forEach((line, index) => {
      paper.write(line, x + cell.x, baseline + index * leading(grid.body), cell.style, cell.align);
    });
  }
}
