import { dec, exact, type Exact } from '@milkpool/figures';
import { Unreadable } from './unreadable';

/** How a file marks decimals. With `unknown`, a number that could be read both ways is refused. */
export type DecimalMark = 'point' | 'comma' | 'unknown';

export type NumberUnit = 'dollars' | 'pounds' | 'percent';

const CANONICAL = /^(0|[1-9]\d{0,14})(\.\d{0,8}[1-9])?$/;
const WITH_POINT = /^(\d*|[1-9]\d{0,2}(,\d{3})+|[1-9]\d{0,2}( \d{3})+|[1-9]\d{0,2}('\d{3})+)(\.\d*)?(e[-+]?\d\d?)?$/i;
const TWO_WAYS = /^[1-9]\d{0,2}[.,]\d{3}$/;

const UNIT_SIGNS: Record<NumberUnit, RegExp> = {
  dollars: /^(US ?)?\$|^USD|\$$|USD$/i,
  pounds: /lbs?\.?$/i,
  percent: /%$/,
};

/** A spreadsheet keeps 15 digits; what a program prints beyond them is binary noise. */
export const SPREADSHEET_DIGITS = 15;

function splitSign(text: string): { negative: boolean; rest: string } {
  const [, bracketed] = /^\((.*)\)$/.exec(text) ?? [];
  if (bracketed !== undefined) return { negative: true, rest: bracketed.trim() };
  if (text.startsWith('-')) return { negative: true, rest: text.slice(1).trim() };
  if (text.endsWith('-')) return { negative: true, rest: text.slice(0, -1).trim() };
  return { negative: false, rest: text.replace(/^\+/, '') };
}

/** Takes off the sign and the unit, which come in either order: `-$5`, `$-5`, `($5)`, `$(5)`. */
function bareDigits(text: string, unit: NumberUnit): { negative: boolean; digits: string } {
  const outer = splitSign(text.replace(/[−–]/g, '-').replace(/\s/g, ' ').replaceAll('’', "'"));
  const withoutUnit = outer.rest.replace(UNIT_SIGNS[unit], '').trim();
  const inner = outer.negative ? { negative: true, rest: withoutUnit } : splitSign(withoutUnit);
  return { negative: inner.negative, digits: inner.rest };
}

function swapMarks(digits: string): string {
  return digits.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.'));
}

function isWithPoint(digits: string): boolean {
  return /^\.?\d/.test(digits) && WITH_POINT.test(digits);
}

/** What one cell shows about its file's decimal mark: `either` for `1,234`, nothing for `1234`. */
export function markShownBy(text: string, unit: NumberUnit = 'dollars'): 'point' | 'comma' | 'either' | null {
  const { digits } = bareDigits(text, unit);
  if (!/[.,]/.test(digits)) return null;
  if (TWO_WAYS.test(digits)) return 'either';
  if (isWithPoint(digits)) return 'point';
  return isWithPoint(swapMarks(digits)) ? 'comma' : null;
}

function markToUse(digits: string, mark: DecimalMark): 'point' | 'comma' | Unreadable {
  if (mark !== 'unknown') return mark;
  if (!TWO_WAYS.test(digits)) return isWithPoint(digits) ? 'point' : 'comma';
  return new Unreadable(
    'could have a decimal mark or a thousands separator, and nothing else in this file shows which. ' +
      'Write numbers without thousands separators, or save the file with commas between its columns.',
  );
}

/** Reads a number as offices write it, and gives it with no padding, so that equal values are equal texts. */
export function readNumber(text: string, fileMark: DecimalMark, unit: NumberUnit = 'dollars'): Exact | Unreadable {
  if (fileMark === 'point' && CANONICAL.test(text)) return text;

  const { negative, digits } = bareDigits(text, unit);
  const mark = markToUse(digits, fileMark);
  if (mark instanceof Unreadable) return mark;

  const written = mark === 'comma' ? swapMarks(digits) : digits;
  if (!isWithPoint(written)) {
    return isWithPoint(swapMarks(written))
      ? new Unreadable(`does not fit this file, whose decimal mark is a ${mark}. Write all its numbers one way.`)
      : new Unreadable('is not a number. Write it like 1234.5.');
  }
  const value = dec(written.replace(/[, ']/g, ''));
  if (value.e >= SPREADSHEET_DIGITS) return new Unreadable('is too large. Check the figure.');
  if (/e\+?\d/i.test(written) && value.sd() <= value.e) {
    return new Unreadable('was shortened by a spreadsheet and may have lost digits. Write the figure in full.');
  }
  return exact(negative ? value.neg() : value);
}
