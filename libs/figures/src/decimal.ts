import DecimalJs from 'decimal.js';
import { digitsOf, fromScaled, isWrittenTo, placesOf, rescaled } from './scaled';

export type Decimal = DecimalJs;

/** An exact decimal written out, the form in which figures are stored and sent. */
export type Exact = string;

/** A number literal is accepted only when it is whole, so that no binary fraction gets in. */
export type DecimalLike = Decimal | Exact | bigint | number;

// Fifty digits hold any product of our figures exactly, and any quotient far past the place where it is rounded.
const Figure = DecimalJs.clone({ precision: 50, rounding: DecimalJs.ROUND_HALF_UP, toExpNeg: -60, toExpPos: 60 });

export function dec(value: DecimalLike): Decimal {
  if (typeof value === 'object') return value;
  if (typeof value === 'number' && !Number.isSafeInteger(value)) {
    throw new TypeError(`${value} is a floating-point number; write it as a string.`);
  }
  return new Figure(value);
}

export const ZERO = dec(0);
export const ONE = dec(1);

export function sum(values: Iterable<DecimalLike>): Decimal {
  return sumBy(values, (value) => value);
}

/** A running total that makes a Decimal only of what a whole number cannot hold. */
export class ExactSum {
  private units = 0;
  private places = 0;
  private rest = ZERO;

  add(value: DecimalLike): void {
    if (typeof value === 'string') {
      const own = placesOf(value);
      const places = Math.max(own, this.places);
      const units = rescaled(this.units, this.places, places) + rescaled(digitsOf(value), own, places);
      if (Number.isSafeInteger(units)) {
        this.units = units;
        this.places = places;
        return;
      }
    }
    const figure = dec(value);
    if (!figure.isZero()) this.rest = this.rest === ZERO ? figure : this.rest.plus(figure);
  }

  total(): Decimal {
    if (this.units === 0) return this.rest;
    const whole = fromScaled(this.units, this.places);
    return this.rest === ZERO ? dec(whole) : this.rest.plus(whole);
  }

  written(leastPlaces = 0): Exact {
    return this.rest === ZERO ? fromScaled(this.units, this.places, leastPlaces) : exact(this.total(), leastPlaces);
  }
}

function runningSum<T>(items: Iterable<T>, figureOf: (item: T) => DecimalLike): ExactSum {
  const total = new ExactSum();
  for (const item of items) total.add(figureOf(item));
  return total;
}

export function sumBy<T>(items: Iterable<T>, figureOf: (item: T) => DecimalLike): Decimal {
  return runningSum(items, figureOf).total();
}

/** The same written out, for sums of which there are thousands. */
export function exactSumBy<T>(items: readonly T[], figureOf: (item: T) => DecimalLike, leastPlaces = 0): Exact {
  if (items.length === 1) return exact(figureOf(items[0] as T), leastPlaces);
  return runningSum(items, figureOf).written(leastPlaces);
}

export function min(first: DecimalLike, ...rest: DecimalLike[]): Decimal {
  return rest.map(dec).reduce((least, value) => (value.lt(least) ? value : least), dec(first));
}

export function max(first: DecimalLike, ...rest: DecimalLike[]): Decimal {
  return rest.map(dec).reduce((most, value) => (value.gt(most) ? value : most), dec(first));
}

/** Half away from zero. */
export function round(value: DecimalLike, places: number): Decimal {
  return dec(value).toDecimalPlaces(places, DecimalJs.ROUND_HALF_UP);
}

/** Toward minus infinity. */
export function roundDown(value: DecimalLike, places: number): Decimal {
  return dec(value).toDecimalPlaces(places, DecimalJs.ROUND_FLOOR);
}

/** Toward plus infinity. */
export function roundUp(value: DecimalLike, places: number): Decimal {
  return dec(value).toDecimalPlaces(places, DecimalJs.ROUND_CEIL);
}

export function cents(value: DecimalLike): Decimal {
  return round(value, 2);
}

const HUNDREDTH = dec('0.01');

/** Pounds as hundredweight. */
export function cwt(pounds: DecimalLike): Decimal {
  return dec(pounds).times(HUNDREDTH);
}

/** The same written out. */
export function exactCwt(pounds: DecimalLike): Exact {
  if (typeof pounds === 'string') {
    const digits = digitsOf(pounds);
    if (!Number.isNaN(digits)) return fromScaled(digits, placesOf(pounds) + 2);
  }
  return exact(cwt(pounds));
}

/** `a × b` in units of that many places, rounded half away from zero. The result must be a safe integer. */
export function scaledProduct(a: Exact, b: Exact, places: number): number {
  const units = quickProduct(a, b, places);
  if (!Number.isNaN(units)) return units;
  const product = dec(a).times(b);
  return Number(fixed(product.times(10 ** places), 0));
}

/** A figure in units of that many places: 38,500 for `3.85` at four. */
export function toScaled(figure: Exact, places: number): number {
  return scaledProduct(figure, '1', places);
}

/** `a × b` to the cent. */
export function moneyProduct(a: Exact, b: Exact): Exact {
  const units = quickProduct(a, b, 2);
  return Number.isNaN(units) ? money(dec(a).times(b)) : fromScaled(units, 2, 2);
}

function quickProduct(a: Exact, b: Exact, places: number): number {
  return rescaled(digitsOf(a) * digitsOf(b), placesOf(a) + placesOf(b), places);
}

export function percentOf(percent: DecimalLike, value: DecimalLike): Decimal {
  return dec(value).times(dec(percent)).times(HUNDREDTH);
}

/** Rounded and written to a number of places, never as minus zero. */
export function fixed(value: DecimalLike, places: number): Exact {
  const figure = dec(value);
  return exact(figure.decimalPlaces() > places ? round(figure, places) : figure, places);
}

export function money(value: DecimalLike): Exact {
  return fixed(value, 2);
}

/** Written in full, padded to `leastPlaces`. */
export function exact(value: DecimalLike, leastPlaces = 0): Exact {
  if (typeof value === 'string') {
    if (isWrittenTo(value, leastPlaces)) return value;
    const digits = digitsOf(value);
    if (!Number.isNaN(digits)) return fromScaled(digits, placesOf(value), leastPlaces);
  }
  const figure = dec(value);
  const places = figure.decimalPlaces();
  if (places >= leastPlaces) return figure.toFixed();
  return `${figure.toFixed()}${places === 0 ? '.' : ''}${'0'.repeat(leastPlaces - places)}`;
}
