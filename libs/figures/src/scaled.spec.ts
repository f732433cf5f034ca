import DecimalJs from 'decimal.js';
import fc from 'fast-check';
import { exact, exactCwt, exactSumBy, moneyProduct, scaledProduct, sum, toScaled } from './decimal';
import { fromScaled } from './scaled';

// The whole-number shortcuts are held to decimal.js, on both sides of the largest safe integer.
const Plain = DecimalJs.clone({ precision: 100, rounding: DecimalJs.ROUND_HALF_UP });
const unsigned = (text: string) => text.replace(/^-(?=[0.]*$)/, '');

const figure = (most: bigint, mostPlaces: number, least = -most) =>
  fc
    .tuple(fc.bigInt({ min: least, max: most }), fc.integer({ min: 0, max: mostPlaces }))
    .map(([digits, places]) => new Plain(String(digits)).div(`1e${places}`).toFixed(places));
const anyFigure = fc.oneof(figure(2000n, 3), figure(10n ** 8n, 4), figure(2n ** 53n + 5n, 2), figure(10n ** 20n, 18));
const RUNS = { seed: 8, numRuns: 3000 };

it('rounds a half away from zero where floating point would not', () => {
  expect(scaledProduct('100.5', '1', 0)).toBe(101);
  expect(toScaled('1.005', 2)).toBe(101);
  expect(moneyProduct('-1.005', '1')).toBe('-1.01');
  expect(moneyProduct('-0.004', '1')).toBe('0.00');
  expect(fromScaled(-5, 2)).toBe('-0.05');
});

it('leaves to decimal.js what is not plain digits', () => {
  expect([exact('1e3'), exact('+2.50'), exact('007.10', 2), exact('-0')]).toEqual(['1000', '2.5', '7.10', '0']);
  expect(exactSumBy(['1e2', '0.5'], (each) => each)).toBe('100.5');
  for (const text of ['', '-', '.', '1.2.3', '1,000']) expect(() => exact(text)).toThrow();
});

it('multiplies as decimal.js does', () => {
  const property = fc.property(anyFigure, anyFigure, (a, b) => {
    expect(moneyProduct(a, b)).toBe(unsigned(new Plain(a).times(b).toFixed(2)));
  });
  fc.assert(property, RUNS);
});

it('works out component pounds from a test of any length', () => {
  const test = fc.oneof(
    figure(2000n, 3, 0n),
    figure(10n ** 15n, 0, 0n).map((digits) => new Plain(digits).div('1e14').toFixed()),
  );
  const property = fc.property(figure(10n ** 10n, 4, 0n), test, (pounds, percent) => {
    expect(String(scaledProduct(pounds, percent, 0))).toBe(new Plain(pounds).times(percent).toFixed(0));
  });
  fc.assert(property, RUNS);
});

it('adds as decimal.js does', () => {
  const property = fc.property(fc.array(anyFigure), (figures) => {
    const expected = Plain.sum(0, ...figures).toFixed();
    expect(exactSumBy(figures, (each) => each)).toBe(expected);
    expect(sum(figures).toFixed()).toBe(expected);
  });
  fc.assert(property, RUNS);
});

it('writes figures and hundredweights as decimal.js does', () => {
  const property = fc.property(anyFigure, (text) => {
    const plain = new Plain(text);
    expect(exact(text, 2)).toBe(unsigned(plain.toFixed(Math.max(2, plain.decimalPlaces()))));
    expect(exact(text)).toBe(plain.toFixed());
    expect(exactCwt(text)).toBe(plain.div(100).toFixed());
  });
  fc.assert(property, RUNS);
});
