import { dec, exact, type Exact } from '@milkpool/figures';

// Exact arithmetic on written decimals by whole numbers, for work done on every row of a large file.

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, places) => 10 ** places);
const ZERO_CODE = '0'.charCodeAt(0);

export function placesOf(figure: Exact): number {
  const point = figure.indexOf('.');
  return point < 0 ? 0 : figure.length - point - 1;
}

/** The digits without the point: 385 for `3.85`. Exact only where the result is a safe integer. */
function digitsOf(figure: Exact): number {
  let digits = 0;
  for (let at = 0; at < figure.length; at++) {
    const digit = figure.charCodeAt(at) - ZERO_CODE;
    if (digit >= 0) digits = digits * 10 + digit;
  }
  return figure.startsWith('-') ? -digits : digits;
}

/** `a × b` rounded half away from zero to a whole number. */
export function roundedProduct(a: Exact, b: Exact): number {
  const product = digitsOf(a) * digitsOf(b);
  const divisor = POWERS_OF_TEN[placesOf(a) + placesOf(b)];
  if (divisor === undefined || product < 0 || !Number.isSafeInteger(product)) {
    return dec(a).times(dec(b)).round().toNumber();
  }
  const remainder = product % divisor;
  return (product - remainder) / divisor + (remainder * 2 >= divisor ? 1 : 0);
}

/** A figure as a whole number of units of that many places: 38,500 for `3.85` at four. Further places are rounded. */
export function toScaled(figure: Exact, places: number): number {
  const scale = POWERS_OF_TEN[places - placesOf(figure)];
  return scale === undefined ? roundedProduct(figure, String(10 ** places)) : digitsOf(figure) * scale;
}

export function fromScaled(units: number | bigint, places: number): Exact {
  const digits = String(units < 0 ? -units : units).padStart(places + 1, '0');
  const point = digits.length - places;
  const fraction = digits.slice(point).replace(/0+$/, '');
  return `${units < 0 ? '-' : ''}${digits.slice(0, point)}${fraction && '.'}${fraction}`;
}

/** A running total that makes a Decimal only when a whole number would overflow. */
export class ExactSum {
  private readonly unitsByPlaces = POWERS_OF_TEN.map(() => 0);
  private overflow = dec(0);

  add(figure: Exact): void {
    const places = placesOf(figure);
    const digits = digitsOf(figure);
    const units = (this.unitsByPlaces[places] ?? NaN) + digits;
    if (Number.isSafeInteger(digits) && Number.isSafeInteger(units)) this.unitsByPlaces[places] = units;
    else this.overflow = this.overflow.plus(figure);
  }

  total(): Exact {
    return exact(this.unitsByPlaces.reduce((sum, units, places) => sum.plus(fromScaled(units, places)), this.overflow));
  }
}
