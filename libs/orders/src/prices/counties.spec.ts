import { COUNTIES, countyByName, enteredDifferential, searchCounties, shippedDifferential } from '.';

describe('shipped differentials', () => {
  it('include the southeastern adjustment through May 2025', () => {
    expect(['12057', '37119', '13121', '48113'].map((fips) => shippedDifferential(fips, '2025-05'))).toEqual([
      '5.40',
      '3.40',
      '3.80',
      '3.00',
    ]);
  });

  it('are held for the base counties alone from June 2025', () => {
    expect(shippedDifferential('12057', '2025-06')).toBe('6.80');
    expect(COUNTIES.filter(({ fips }) => shippedDifferential(fips, '2025-06'))).toHaveLength(11);
  });

  it('know a recoded county under both codes, and no county outside the table', () => {
    expect(['12025', '12086', '46113', '46102', '02020'].map((fips) => shippedDifferential(fips, '2020-01'))).toEqual([
      '6.00',
      '6.00',
      '1.80',
      '1.80',
      undefined,
    ]);
  });
});

describe("a book's differentials", () => {
  const row = (fromMonth, differential, countyFips = '12086') => ({ countyFips, fromMonth, differential });
  const inForce = (rows, ...months) => months.map((month) => enteredDifferential(rows, '12086', month)?.differential);

  it('take over from their month, under either code', () => {
    const rows = [row('2026-01', '7.50', '12025'), row('2025-06', '7.40')];
    expect(inForce(rows, '2025-05', '2025-06', '2026-01')).toEqual([undefined, '7.40', '7.50']);
  });

  it('end with the old table if dated within it, and hold throughout if undated', () => {
    expect(inForce([row('2020-01', '6.10')], '2025-05', '2025-06')).toEqual(['6.10', undefined]);
    expect(inForce([row(null, '6.10')], '2012-06', '2025-06')).toEqual(['6.10', '6.10']);
  });
});

describe('counties by name', () => {
  it('are all told apart', () => {
    expect(COUNTIES.filter((county) => countyByName(county.state, county.name) !== county)).toEqual([]);
  });

  it.each([
    ['md', "Saint Mary's County", '24037'],
    ['FL', 'DeSoto', '12027'],
    ['FL', 'DADE', '12086'],
    ['NM', 'Doña Ana', '35013'],
    ['VA', 'Richmond', '51159'],
    ['VA', 'Richmond city', '51760'],
    ['VA', 'Lynchburg', '51680'],
  ])('find %s %s', (state, name, fips) => {
    expect(countyByName(state, name).fips).toBe(fips);
  });

  it('are searched by code, state and part of a name', () => {
    const found = (text) => searchCounties(text).map(({ fips }) => fips);
    expect(found('dallas, tx')).toEqual(['48113']);
    expect(found('12025')).toEqual(['12086']);
    expect(found('DE')).toEqual(['10001', '10003', '10005']);
    expect(found('marico')).toEqual(['04013']);
  });
});
