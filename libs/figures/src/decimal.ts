import DecimalJs from 'decimal.js';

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

export function sumBy<T>(items: Iterable<T>, figureOf: (item: T) => DecimalLike): Decimal {
  let total = ZERO;
  for (const item of items) {
    const figure = dec(figureOf(item));
    if (!figure.isZero()) total = total === ZERO ? figure : total.plus(figure);
  }
  return total;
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
  const figure = dec(value);
  const places = figure.decimalPlaces();
  if (places >= leastPlaces) return figure.toFixed();
  return `${figure.toFixed()}${places === 0 ? '.' : ''}${'0'.repeat(leastPlaces - places)}`;
}
