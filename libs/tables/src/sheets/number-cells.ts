import { dec, exact } from '@milkpool/figures';
import { dateOfSerial } from '../cells/dates';
import { SPREADSHEET_DIGITS } from '../cells/numbers';
import { visit } from './xml';
import type { ZipEntry } from './zip';

/** What a number format makes of a value: a date, a percentage, or digits padded with zeros to a width. */
export type NumberStyle = 'plain' | 'date' | 'percent' | { width: number };

const BUILT_IN: Record<string, NumberStyle> = {
  9: 'percent',
  10: 'percent',
  14: 'date',
  15: 'date',
  16: 'date',
  17: 'date',
  22: 'date',
};

const DAYS_FROM_1900_TO_1904 = 1462;
const LAST_SERIAL = 2_958_465;

function styleOfFormat(code: string): NumberStyle {
  const symbols = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  if (/[dy]|mmm/i.test(symbols)) return 'date';
  if (symbols.includes('%')) return 'percent';
  return /^0{2,20}$/.test(symbols) ? { width: symbols.length } : 'plain';
}

/** The workbook's cell styles, by index. */
export async function numberStyles(part: ZipEntry | undefined): Promise<NumberStyle[]> {
  const custom = new Map<string, NumberStyle>();
  const styles: NumberStyle[] = [];
  let inCellStyles = false;
  await visit(part, {
    open(name, { numFmtId = '0', formatCode = '' }) {
      if (name === 'numFmt') custom.set(numFmtId, styleOfFormat(formatCode.slice(0, 255)));
      if (name === 'cellXfs') inCellStyles = true;
      if (name === 'xf' && inCellStyles) styles.push(custom.get(numFmtId) ?? BUILT_IN[Number(numFmtId)] ?? 'plain');
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false;
    },
  });
  return styles;
}

/** A number cell as the spreadsheet's user knows it: 4.24, though the file says 4.2400000000000002. */
export function numberText(stored: string, style: NumberStyle, startsIn1904: boolean): string {
  if (!/^-?\d*\.?\d+(e[-+]?\d\d?)?$/i.test(stored.slice(0, 64))) return stored;
  if (style === 'date') {
    const serial = Number(stored) + (startsIn1904 ? DAYS_FROM_1900_TO_1904 : 0);
    return serial >= 1 && serial <= LAST_SERIAL ? dateOfSerial(serial) : stored;
  }
  if (style === 'plain' && stored.length <= SPREADSHEET_DIGITS && /^\d+(\.\d*[1-9])?$/.test(stored)) return stored;
  if (!Number.isFinite(Number(stored))) return stored;

  const value = dec(stored).toSignificantDigits(SPREADSHEET_DIGITS);
  // Digits past the fifteenth are gone, and the exponent lets an identifier's reader say so.
  if (value.e >= SPREADSHEET_DIGITS) return value.toExponential();
  if (style === 'percent') return `${exact(value.times(100))}%`;
  return typeof style === 'object' && value.isInteger() && value.gte(0)
    ? exact(value).padStart(style.width, '0')
    : exact(value);
}
