import { groupBy } from '@milkpool/figures';
import Papa from 'papaparse';
import { LIMITS } from '../limits';
import { textOf } from './decode';
import { UnreadableFile, type Sheet, type SheetRow, type TableFile } from './sheet';

const DELIMITERS = [',', '\t', ';', '|'];
const SAMPLE_CHARACTERS = 32 * 1024;
const LONGEST_ROW = LIMITS.columns * LIMITS.cellCharacters;

/** The end-of-file mark that old DOS programs still write. */
const CONTROL_Z = '\x1a';

export type IsHeading = (cell: string) => boolean;

/** Parses the whole rows of a text; unless it is the last, `meta.cursor` is where the unfinished row starts. */
function parse(text: string, delimiter: string, isLast: boolean): Papa.ParseResult<string[]> {
  return new Papa.Parser({ delimiter, newline: '\n' }).parse(text, 0, !isLast) as Papa.ParseResult<string[]>;
}

function hasText(cells: string[]): boolean {
  return cells.some((cell) => cell.trim() !== '');
}

/** The delimiter that shows the most known headings in one row, or else gives the most rows one width. */
function delimiterOf(sample: string, isHeading: IsHeading): string {
  const [, declared] = /^"?sep=(.)"?\n/i.exec(sample) ?? [];
  if (declared) return declared;

  const candidates = DELIMITERS.filter((delimiter) => delimiter === ',' || sample.includes(delimiter));
  if (candidates.length === 1) return ',';

  const trials = candidates.map((delimiter) => {
    const rows = parse(sample, delimiter, true).data.filter(hasText).slice(0, LIMITS.headerRows);
    const split = rows.filter((cells) => cells.length > 1);
    const sameWidth = [...groupBy(split, (cells) => cells.length).values()];
    return {
      delimiter,
      headings: Math.max(0, ...split.map((cells) => cells.filter(isHeading).length)),
      evenRows: Math.max(0, ...sameWidth.map((group) => group.length)),
    };
  });
  trials.sort((a, b) => b.headings - a.headings || b.evenRows - a.evenRows);
  return trials[0]?.delimiter ?? ',';
}

async function* rowsOf(file: TableFile, delimiter: string, text: AsyncIterable<string>): AsyncGenerator<SheetRow[]> {
  let rowsRead = 0;
  let rest = '';

  function take(isLast: boolean): SheetRow[] {
    const { data, errors, meta } = parse(rest, delimiter, isLast);
    const broken = errors.find(({ row = 0 }) => row < data.length);
    if (broken || (data.length === 0 && rest.length > LONGEST_ROW)) {
      const message =
        'A quotation mark here is not closed, or the row is far too long. ' +
        'Put quotation marks around the whole cell, and double those inside it.';
      throw new UnreadableFile(file, message, rowsRead + (broken?.row ?? 0) + 1);
    }
    rest = rest.slice(meta.cursor);
    const rows: SheetRow[] = [];
    for (const cells of data) {
      rowsRead++;
      if (hasText(cells)) rows.push({ number: rowsRead, cells });
    }
    return rows;
  }

  for await (const piece of text) {
    rest += piece;
    yield take(false);
    if (rowsRead > LIMITS.rows) {
      throw new UnreadableFile(file, `The file has over ${LIMITS.rows.toLocaleString('en-US')} rows. Split it.`);
    }
  }
  rest = rest.replace(CONTROL_Z, '').replace(/(?<=") +$/, '');
  yield take(true).map((row) => ({ ...row, unterminated: true }));
}

export async function textSheet(file: TableFile, isHeading: IsHeading): Promise<Sheet> {
  let sample = '';
  for await (const piece of textOf(file)) {
    sample += piece;
    if (sample.length >= SAMPLE_CHARACTERS) break;
  }
  const delimiter = delimiterOf(sample.slice(0, SAMPLE_CHARACTERS), isHeading);
  return { name: null, delimiter, rows: (notify) => rowsOf(file, delimiter, textOf(file, notify)) };
}
