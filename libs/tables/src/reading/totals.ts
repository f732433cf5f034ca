import { blocking, dec, ExactSum, formatFigure, placesOf, round, type Exact, type Finding } from '@milkpool/figures';
import { readNumber, type DecimalMark } from '../cells/numbers';
import { cleanCell } from '../cells/text';
import { Unreadable } from '../cells/unreadable';
import type { SheetRow } from '../sheets/sheet';
import type { Values } from '../table';
import type { PlacedColumn } from './row-reader';

const LABEL = /^((grand|sub)[- ]?)?(totals?|sum)\b|\b(sub)?totals?:?$/i;
const BARE_LABEL = /^\s*((grand|sub)[- ]?)?totals?:?\s*$/i;

/** Besides its figures, a totals row has a label and perhaps what it is the total of. */
const MOST_WORDS = 2;

/** Keeps the sums of a file's quantity columns, to check its totals and subtotals rows against. */
export class Totals {
  private readonly sums: { placed: PlacedColumn; sum: ExactSum; atLastTotal: Exact }[];

  constructor(
    private readonly columns: PlacedColumn[],
    private readonly mark: DecimalMark,
  ) {
    const summed = columns.filter(({ column }) => column.traits.summed);
    this.sums = summed.map((placed) => ({ placed, sum: new ExactSum(), atLastTotal: '0' }));
  }

  add(values: Values): void {
    for (const { placed, sum } of this.sums) {
      const value = values[placed.key];
      if (typeof value === 'string') sum.add(value);
    }
  }

  /** A row that reads as data is a total only if it is the bare word and figures, like `Total,21` under two columns. */
  isTotal({ cells }: SheetRow, readsAsData: boolean): boolean {
    if (readsAsData && !BARE_LABEL.test(cells[0] ?? '')) return false;
    const [first = '', ...rest] = cells.map(cleanCell).filter(Boolean);
    if (readsAsData) return rest.every((cell) => !/\p{L}/u.test(cell));

    const words = this.columns.filter(
      ({ column, position }) => !column.traits.numeric && cleanCell(cells[position] ?? '') !== '',
    );
    // A spreadsheet's sum across the row adds up orders and classes too.
    const unsummed = words.filter(({ position }) => !/^[\d.,\s]+$/.test(cells[position] ?? ''));
    if (BARE_LABEL.test(first)) return unsummed.length <= MOST_WORDS;
    if (words.length > MOST_WORDS) return false;
    // Anything less plain is passed over only if it has a figure to check, so that no faulty row slips by as a total.
    const hasFigure = this.sums.some(({ placed }) => this.figureIn(cells, placed) !== null);
    return hasFigure && (words.length === 0 || [first, ...rest].some((cell) => LABEL.test(cell)));
  }

  /** Each figure must be the sum of all the rows above, or of those since the last total. */
  check({ number: row, cells }: SheetRow): Finding[] {
    const findings: Finding[] = [];
    for (const entry of this.sums) {
      const { heading, column } = entry.placed;
      const whole = entry.sum.written();
      const sinceLast = dec(whole).minus(entry.atLastTotal);
      entry.atLastTotal = whole;

      const stated = this.figureIn(cells, entry.placed);
      if (stated === null) continue;
      // A total may be shown rounded, or carry the noise of a spreadsheet's addition.
      const places = Math.max(Math.min(placesOf(stated), 4), column.traits.unit === 'dollars' ? 2 : 0);
      if ([whole, sinceLast].some((sum) => round(sum, places).eq(round(stated, places)))) continue;
      const message =
        `The total says ${formatFigure(stated)}, but the rows above add up to ${formatFigure(whole)}. ` +
        'Look for a missing or changed row, or correct the total.';
      findings.push(blocking('total-differs', message, { row, column: heading }));
    }
    return findings;
  }

  private figureIn(cells: string[], { position, column }: PlacedColumn): Exact | null {
    const figure = readNumber(cleanCell(cells[position] ?? ''), this.mark, column.traits.unit);
    return figure instanceof Unreadable ? null : figure;
  }
}
