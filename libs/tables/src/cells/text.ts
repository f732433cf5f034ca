import { Unreadable } from './unreadable';

/** What a workbook's formula cell reads as when it was saved without its result. */
export const UNSAVED_FORMULA = '#UNCALCULATED!';

const SPREADSHEET_ERROR = /^(#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!)|#{3,})$/;
const PLAIN = /^[\w.-]*$/;
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g;

/** A cell without the padding, invisible marks and guards (`="00101"`, `'=x`) that spreadsheets put around a value. */
export function cleanCell(cell: string): string {
  if (PLAIN.test(cell)) return cell;
  const text = cell.replace(INVISIBLE, '').replaceAll('\u00a0', ' ').trim().normalize('NFC');
  if (/^'+[-=+@]/.test(text) || /^'0\d+$/.test(text)) return text.slice(1);
  return /^="[^"]*"$/.test(text) ? text.slice(2, -1).trim() : text;
}

/** The fault of a cell that holds no value of any kind. */
export function faultOf(text: string): Unreadable | null {
  if (text === UNSAVED_FORMULA) {
    return new Unreadable('is a formula saved without its result. Open the workbook, let it calculate and save it.');
  }
  if (SPREADSHEET_ERROR.test(text)) return new Unreadable('is a spreadsheet error. Put the value in its place.');
  if (/[^\P{Cc}\t\n\r]|[\ufffd\p{Surrogate}]/u.test(text)) {
    return new Unreadable('holds a damaged or unprintable character. Type the value again.');
  }
  return null;
}

const LONGEST_IDENTIFIER = 64;

export function readIdentifier(text: string): string | Unreadable {
  if (/^\d([.,]\d+)?e\+\d+$|^\d[.,]\d+e\d+$/i.test(text)) {
    return new Unreadable(
      'is an identifier that a spreadsheet turned into a number, losing digits. ' +
        'Format the column as text and enter it again.',
    );
  }
  if (text.length > LONGEST_IDENTIFIER || /\p{Cc}/u.test(text)) {
    return new Unreadable(`is not an identifier. Use one line of at most ${LONGEST_IDENTIFIER} characters.`);
  }
  return text;
}

/** Five digits. A spreadsheet drops the zero that starts the codes of the first states. */
export function readFips(text: string): string | Unreadable {
  const [, digits] = /^(\d{4,5})(\.0+)?$/.exec(text) ?? [];
  return digits?.padStart(5, '0') ?? new Unreadable('is not a county FIPS code. Write its five digits, like 04013.');
}

export function readYesNo(text: string): boolean | Unreadable {
  if (/^(y|yes|t|true|1|x)$/i.test(text)) return true;
  if (/^(n|no|f|false|0)$/i.test(text)) return false;
  return new Unreadable('is neither yes nor no. Write yes or no.');
}
