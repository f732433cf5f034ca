import fc from 'fast-check';
import {
  addBusinessDays,
  addMonths,
  dayOf,
  daysBetween,
  dec,
  formatDollars,
  inForce,
  isDate,
  line,
  money,
  onBusinessDay,
  roundDown,
  roundUp,
  shareOut,
  sum,
} from '.';

describe('decimals', () => {
  it('round half away from zero, and never to minus zero', () => {
    expect(['1.005', '-1.005', '-0.004', '2.5'].map(money)).toEqual(['1.01', '-1.01', '0.00', '2.50']);
    expect([roundDown('-0.461', 2).toFixed(), roundUp('50.005', 2).toFixed()]).toEqual(['-0.47', '50.01']);
  });

  it('refuse a binary fraction', () => {
    expect(() => dec(0.1)).toThrow('floating-point');
  });

  it('keep every digit of a large product', () => {
    const { amount } = line({
      key: 'k',
      label: '',
      cite: '',
      quantity: '123456789012345.67',
      unit: 'lb',
      rate: '3.0851',
    });
    expect(amount).toBe('380876539781987.63');
  });

  it('are written for people', () => {
    expect(['-1234567.891', '999.995'].map(formatDollars)).toEqual(['-$1,234,567.89', '$1,000.00']);
  });
});

describe('sharing out', () => {
  const shares = (total, weights) => [...shareOut(total, Object.entries(weights), 2).values()].map(money);

  it('gives the odd cent to the largest remainder, then to the lower identifier', () => {
    expect(shares('1.00', { c: 1, b: 1, a: 1, z: 0 })).toEqual(['0.33', '0.33', '0.34', '0.00']);
    expect(shares('-1.00', { a: 1, b: 2 })).toEqual(['-0.33', '-0.67']);
  });

  it('always adds up', () => {
    const weights = fc.array(fc.integer({ min: 1, max: 1e9 }), { minLength: 1 });
    const addsUp = (total, each) =>
      sum(
        shareOut(
          total,
          each.map((weight, id) => [`${id}`, weight]),
          2,
        ).values(),
      ).eq(total);
    fc.assert(fc.property(fc.integer(), weights, addsUp), { seed: 7 });
  });
});

describe('the calendar', () => {
  it('knows the length of months', () => {
    expect([dayOf('2024-02', 31), addMonths('2024-12', 1), daysBetween('2024-02-28', '2024-03-01')]).toEqual([
      '2024-02-29',
      '2025-01',
      2,
    ]);
    expect(['2024-02-29', '2025-02-29', '9999-12-31'].map(isDate)).toEqual([true, false, false]);
  });

  it('passes over weekends and federal holidays as they are observed', () => {
    expect(['2021-12-31', '2020-06-19', '2023-06-19', '2025-02-15'].map(onBusinessDay)).toEqual([
      '2022-01-03',
      '2020-06-19',
      '2023-06-20',
      '2025-02-18',
    ]);
    expect(addBusinessDays('2025-11-26', 2)).toBe('2025-12-01');
  });
});

describe('a dated table', () => {
  const table = [{ from: '2019-05', through: '2025-05' }, { from: '2008-10' }];

  it('gives the latest row that has begun, and refuses one that has expired', () => {
    expect(['2019-04', '2019-05'].map((month) => inForce(table, month, 'rate').from)).toEqual(['2008-10', '2019-05']);
    for (const month of ['2008-09', '2025-06'])
      expect(() => inForce(table, month, 'rate')).toThrow(`No rate is in force for ${month}.`);
  });
});
