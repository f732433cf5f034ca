import { blocking, groupBy, warning, type Finding } from '@milkpool/figures';
import { cleanCell } from '../cells/text';
import { editDistance, listed, looseName, quoted } from '../names';
import type { SheetRow } from '../sheets/sheet';
import { columnsOf, type NamedColumn, type TableLayout } from '../table';

/** A sender's own headings, each with the key of the column that it means, or `''` to pass it over. */
export type ColumnMapping = Record<string, string>;

export interface HeaderOptions {
  mapping?: ColumnMapping;
  /** Values, by column key, for columns that the file does not have. */
  fill?: Record<string, string>;
}

export interface Header {
  row: number;
  headings: string[];
  /** Where each column that was found stands, by key. */
  positions: Map<string, number>;
  /** The required columns that the file lacks. Of a set of alternatives, all are named. */
  missing: string[];
  findings: Finding[];
}

const LONGEST_HEADING = 120;

/** How surely a heading names a column; the lowest wins. */
enum Match {
  Mapped,
  Exact,
  Loose,
  Alias,
}

/** The usual ways to end a heading: `Producer No` is `producer_id`, and `Fat Lbs` is `fat_lb`. */
function headingName(text: string): string {
  return looseName(text)
    .replace(/(number|num|nbr|no|code)$/, 'id')
    .replace(/(pounds|lbs)$/, 'lb')
    .replace(/(percentage|percent)$/, 'pct');
}

/** A heading goes into findings, which must be short and storable whatever the file held. */
export function headingOf(cell: string): string {
  return cleanCell(cell)
    .slice(0, LONGEST_HEADING)
    .replace(/[\p{Cc}\p{Surrogate}]+/gu, ' ');
}

/** Finds a table's columns among a row of headings. */
export class HeaderReader {
  private readonly columns: NamedColumn[];
  private readonly known = new Map<string, { key: string; match: Match }>();

  constructor(
    private readonly table: TableLayout,
    private readonly options: HeaderOptions = {},
  ) {
    this.columns = columnsOf(table);
    for (const { key, label, column } of this.columns) {
      for (const alias of [label, ...(column.traits.aliases ?? [])]) {
        this.known.set(headingName(alias), { key, match: Match.Alias });
      }
    }
    for (const { key, header } of this.columns) this.known.set(headingName(header), { key, match: Match.Loose });
    for (const [heading, key] of Object.entries(options.mapping ?? {})) {
      this.known.set(headingName(heading), { key, match: Match.Mapped });
    }
    this.known.delete('');
  }

  readonly isHeading = (cell: string): boolean => Boolean(this.meaningOf(headingOf(cell))?.key);

  /** The row that names the most columns, or nothing if none names enough to be a header. */
  find(rows: SheetRow[]): Header | undefined {
    let best: { row?: SheetRow; named: number } = { named: Math.min(2, this.columns.length) - 1 };
    for (const row of rows) {
      const named = row.cells.length > best.named ? new Set(row.cells.filter(this.isHeading)).size : 0;
      if (named > best.named) best = { row, named };
    }
    return best.row && this.read(best.row);
  }

  read(row: SheetRow): Header {
    const headings = row.cells.map(headingOf);
    const header: Header = { row: row.number, headings, positions: new Map(), missing: [], findings: [] };
    this.placeColumns(header);
    this.findMissing(header);
    if (!this.table.published) this.reportOthers(header);
    return header;
  }

  private meaningOf(heading: string): { key: string; match: Match } | undefined {
    const meaning = this.known.get(headingName(heading));
    if (meaning?.match === Match.Mapped) return meaning;
    const exactly = this.columns.find(({ header }) => header === heading);
    if (exactly) return { key: exactly.key, match: Match.Exact };
    if (meaning) return meaning;
    // A note in brackets, as in "SCC (thousands)". One that names another unit must not be passed over.
    const [, bare] =
      /^(.+?)\s*[([](\$|usd|lbs?|%|000s?|x ?1,?000|thousands|optional|required|y\/n)[)\]]$/i.exec(heading) ?? [];
    return bare === undefined ? undefined : this.known.get(headingName(bare));
  }

  private placeColumns({ row, headings, positions, findings }: Header): void {
    const candidates = headings.flatMap((heading, position) => {
      const meaning = this.meaningOf(heading);
      return meaning?.key ? [{ ...meaning, heading, position }] : [];
    });
    for (const [key, rivals] of groupBy(candidates, (candidate) => candidate.key)) {
      const [best, next] = rivals.sort((a, b) => a.match - b.match);
      positions.set(key, best.position);
      const sameName = next && best.match === Match.Exact && next.match === Match.Loose && !this.table.published;
      if (next && (next.match === best.match || sameName)) {
        const message = `${quoted(best.heading)} and ${quoted(next.heading)} both mean ${this.headerOf(key)}. Remove or rename one.`;
        findings.push(blocking('column-twice', message, { row }));
      }
    }
  }

  private findMissing({ row, positions, missing, findings }: Header): void {
    const required = this.columns.filter(({ column }) => column.required).map(({ key }) => [key]);
    for (const keys of [...required, ...(this.table.needsOneOf ?? [])]) {
      if (keys.some((key) => positions.has(key) || this.options.fill?.[key] !== undefined)) continue;
      missing.push(...keys);
      const names = listed(
        keys.map((key) => this.headerOf(key)),
        'or',
      );
      const message = `The header has no column ${names}. Add it, or map the file's own name for it.`;
      findings.push(blocking('missing-column', message, { row }));
    }
  }

  /** A column that is passed over may be a misspelling of one that changes the figures. */
  private reportOthers({ row, headings, positions, findings }: Header): void {
    const placed = new Set(positions.values());
    const absent = this.columns.filter(({ key }) => !positions.has(key));
    const others = headings.filter((heading, at) => heading && !placed.has(at) && this.meaningOf(heading)?.key !== '');
    for (const heading of others) {
      const meant = absent.find(({ header }) => isMisspelling(looseName(heading), looseName(header)));
      if (!meant) continue;
      const message = `${quoted(heading)} looks like ${meant.header}. Spell it so, or give it a plainly different name.`;
      findings.push(blocking('misspelled-column', message, { row }));
    }
    if (others.length > 0) {
      const message = `Passed over, as no column of ${this.table.name}: ${listed(others.map(quoted))}.`;
      findings.push(warning('other-columns', message, { row }));
    }
  }

  private headerOf(key: string): string {
    return this.columns.find((each) => each.key === key)?.header ?? key;
  }
}

function isMisspelling(name: string, of: string): boolean {
  const allowed = of.length >= 10 ? 2 : of.length >= 6 ? 1 : 0;
  return Math.abs(name.length - of.length) <= allowed && editDistance(name, of) <= allowed;
}
