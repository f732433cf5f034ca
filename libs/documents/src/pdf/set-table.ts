import type { Table } from '../model';
import { heightOf, layGrid, type Grid, type GridRow } from './grid';
import type { Paper } from './paper';
import { COLORS, leading, TEXT } from './style';

const SPACE_AFTER = 13;
const GUTTER = 14;
const CAPTION_GAP = 3;
/** A heading moves to a new page with the start of its first table. */
const HEADING_ROOM = 48;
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
  const top = captionHeight(paper, table.title) + grid.head.height;
  const fitsPage = (rows: GridRow[]): boolean => top + heightOf(rows) + HEADING_ROOM <= paper.depth;
  const whole = table.unbroken || grid.rows.length <= KEPT_WHOLE;
  const runs = (whole && fitsPage(grid.rows) ? [grid.rows] : runsOf(grid.rows)).flatMap((run) =>
    fitsPage(run) ? [run] : run.map((row) => [row]),
  );
  const open = (title: string): void => {
    setCaption(paper, title);
    paper.y = setHead(paper, grid, paper.left, paper.y);
  };

  return {
    opening: top + heightOf(runs[0] ?? []),
    set(): void {
      open(table.title);
      runs.forEach((run, index) => {
        if (index > 0 && paper.makeRoom(heightOf(run))) open(`${table.title} (continued)`);
        for (const row of run) paper.y = setRow(paper, grid, row, paper.left, paper.y);
      });
      paper.y += SPACE_AFTER;
    },
  };
}

/** Rows that no page break may part: a group's name and its first row, a total and its last, and each end of a table. */
function runsOf(rows: GridRow[]): GridRow[][] {
  const runs: GridRow[][] = [];
  rows.forEach((row, index) => {
    const atEnd = index < FEWEST_ROWS || index > rows.length - FEWEST_ROWS;
    const bound = atEnd || rows[index - 1]?.style === 'group' || row.style === 'subtotal' || row.style === 'total';
    const last = runs.at(-1);
    if (last && bound) last.push(row);
    else runs.push([row]);
  });
  return runs;
}

/** Null where the strips would not fit on one page. */
function planStrips(paper: Paper, table: Table, count: number): Plan | null {
  const grid = layGrid(paper, table, (paper.width - GUTTER * (count - 1)) / count);
  const length = Math.ceil(grid.rows.length / count);
  const strips = Array.from({ length: count }, (_, index) =>
    grid.rows.slice(index * length, (index + 1) * length),
  ).filter((rows) => rows.length > 0);
  const tallest = grid.head.height + Math.max(0, ...strips.map(heightOf));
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
