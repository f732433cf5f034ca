// Written decimals as whole numbers, which is far quicker than decimal.js for work done on every pickup or check.
// Each result is exact or NaN, and `decimal.ts` turns to decimal.js where it is NaN.

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, places) => 10 ** places);
const ZERO_CODE = '0'.charCodeAt(0);

function ifSafe(units: number): number {
  return Number.isSafeInteger(units) ? units : NaN;
}

export function placesOf(figure: string): number {
  const point = figure.indexOf('.');
  return point < 0 ? 0 : figure.length - point - 1;
}

/** The digits without the point: 385 for `3.85`. NaN for anything but a sign, digits and one point. */
export function digitsOf(figure: string): number {
  const first = figure.startsWith('-') ? 1 : 0;
  let digits = 0;
  let count = 0;
  let hasPoint = false;
  for (let at = first; at < figure.length; at++) {
    const digit = figure.charCodeAt(at) - ZERO_CODE;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      count++;
    } else if (figure[at] === '.' && !hasPoint) hasPoint = true;
    else return NaN;
  }
  return count === 0 ? NaN : ifSafe(first === 0 ? digits : 0 - digits);
}

const PLAIN = /^(0|[1-9]\d*)(\.\d+)?$/;

/** Whether `fromScaled` would write it just so. Negative figures are few, and are not asked about. */
export function isWrittenTo(figure: string, leastPlaces: number): boolean {
  const places = placesOf(figure);
  return (places === leastPlaces || (places > leastPlaces && !figure.endsWith('0'))) && PLAIN.test(figure);
}

/** Units of `from` places as units of `to` places, rounded half away from zero. */
export function rescaled(units: number, from: number, to: number): number {
  if (to >= from) return ifSafe(units * (POWERS_OF_TEN[to - from] ?? NaN));
  const divisor = POWERS_OF_TEN[from - to] ?? NaN;
  const remainder = ifSafe(units) % divisor;
  return (units - remainder) / divisor + (Math.abs(remainder) * 2 >= divisor ? Math.sign(units) : 0);
}

/** Written without the zeros that would end it, but for those within `leastPlaces`. */
export function fromScaled(units: number | bigint, places: number, leastPlaces = 0): string {
  const digits = String(units < 0 ? -units : units).padStart(places + 1, '0');
  const point = digits.length - places;
  let end = digits.length;
  while (end > point && digits.charCodeAt(end - 1) === ZERO_CODE) end--;
  const fraction = digits.slice(point, end).padEnd(leastPlaces, '0');
  return `${units < 0 ? '-' : ''}${digits.slice(0, point)}${fraction && '.'}${fraction}`;
}
