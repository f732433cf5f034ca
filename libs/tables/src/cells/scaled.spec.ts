import { dec, exact, round, sum } from '@milkpool/figures';
import fc from 'fast-check';
import { ExactSum, fromScaled, roundedProduct, toScaled } from './scaled';

const figure = (most: bigint, mostPlaces: number, least = 0n) =>
  fc
    .tuple(fc.bigInt({ min: least, max: most }), fc.integer({ min: 0, max: mostPlaces }))
    .map(([digits, places]) => exact(dec(digits).div(10 ** places)));

it('rounds a half up where floating point would round it down', () => {
  expect(roundedProduct('100.5', '1')).toBe(101);
  expect(toScaled('1.005', 2)).toBe(101);
  expect(fromScaled(-5, 2)).toBe('-0.05');
});

it('multiplies as decimal.js does, also past the safe integers', () => {
  const test = figure(10n ** 15n, 0).map((digits) => exact(dec(digits).div('1e14')));
  const property = fc.property(figure(10n ** 10n, 4), fc.oneof(figure(2000n, 3), test), (pounds, percent) => {
    expect(String(roundedProduct(pounds, percent))).toBe(exact(round(dec(pounds).times(percent), 0)));
  });
  fc.assert(property, { seed: 8, numRuns: 500 });
});

it('adds as decimal.js does', () => {
  const property = fc.property(fc.array(figure(10n ** 17n, 15, -(10n ** 17n))), (figures) => {
    const total = new ExactSum();
    figures.forEach((each) => total.add(each));
    expect(total.total()).toBe(exact(sum(figures)));
  });
  fc.assert(property, { seed: 8 });
});
