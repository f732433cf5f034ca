import type { DecimalMark } from './cells/numbers';
import { Unreadable } from './cells/unreadable';
import { column, type Column } from './column';

function read(kind: Column, text: string, mark: DecimalMark = 'point') {
  const value = kind.read(text, mark);
  return value instanceof Unreadable ? `refused: ${value.reason}` : value;
}

describe('numbers', () => {
  it.each([
    ['1,234', '1234.00'],
    ['$1,234.50', '1234.50'],
    ['(12.50)', '-12.50'],
    ['($12.50)', '-12.50'],
    ['$ (12.50)', '-12.50'],
    ['-$5', '-5.00'],
    ['12.50-', '-12.50'],
    ['−3', '-3.00'],
    ['.5', '0.50'],
    ['-0', '0.00'],
    ['1 234 567.8', '1234567.80'],
    ['12.100000000000001', '12.10'],
  ])('reads %s as %s dollars', (text, value) => expect(read(column.money(), text)).toBe(value));

  it.each([
    ['1,23', 'decimal mark is a point'],
    ['1,2345.6', 'not a number'],
    ['12.345', 'more than 2 decimal places'],
    ['--5', 'not a number'],
    ['(-5)', 'not a number'],
    ['5%', 'not a number'],
    ['€5', 'not a number'],
    ['0x10', 'not a number'],
    ['Infinity', 'not a number'],
    ['1.2E+11', 'lost digits'],
    ['9'.repeat(16), 'too large'],
  ])('refuses %s', (text, reason) => expect(read(column.money(), text)).toContain(reason));

  it('takes only the sign of its own unit', () => {
    expect(read(column.percent(), '3.85%')).toBe('3.85');
    expect(read(column.pounds(), '41,887 lbs')).toBe('41887');
    expect(read(column.pounds(), '41,887 kg')).toContain('not a number');
    expect(read(column.pounds(), '-1')).toContain('cannot be negative');
  });

  it('follows the decimal mark of the file, and does not guess without one', () => {
    expect(read(column.pounds(), '1.234,5', 'comma')).toBe('1234.5');
    expect(read(column.pounds(), '1.234', 'comma')).toBe('1234');
    expect(read(column.pounds(), '1.23', 'comma')).toContain('decimal mark is a comma');
    expect(read(column.pounds(), '1,234', 'unknown')).toContain('could have a decimal mark or a thousands separator');
  });
});

describe('dates', () => {
  it.each([
    '2025-03-05',
    '3/5/2025',
    '03/05/25',
    '5-Mar-25',
    'March 5, 2025',
    'Wed, 5 March 2025',
    '20250305',
    '45721',
    '3/5/2025 11:30 PM',
    '2025-03-05T23:30:00-06:00',
  ])('reads %s as March 5', (text) => expect(read(column.date(), text)).toBe('2025-03-05'));

  it.each([
    ['25/3/2025', 'month first'],
    ['2/29/2025', 'not a day of the calendar'],
    ['05.03.2025', 'not a date'],
    ['3/5/2205', 'and the year'],
    ['5', 'not a date'],
  ])('refuses %s', (text, reason) => expect(read(column.date(), text)).toContain(reason));

  it.each(['2025-05', 'May-25', '5/2025', 'May 2025', '202505', '5/1/2025', '2025-05-01', '45778'])(
    'reads %s as May',
    (text) => expect(read(column.month(), text)).toBe('2025-05'),
  );

  it.each(['5/25/2026', '25-May', '2025-13', '5/25'])('refuses %s as a month', (text) =>
    expect(read(column.month(), text)).toMatch(/^refused/),
  );
});

describe('identifiers and choices', () => {
  it('keeps zeros, mends a FIPS code and refuses what a spreadsheet has mangled', () => {
    expect(read(column.id(), '00123')).toBe('00123');
    expect(read(column.id(), '12E4')).toBe('12E4');
    expect(read(column.id(), '1.2E+11')).toContain('losing digits');
    expect(read(column.fips(), '4013')).toBe('04013');
    expect(read(column.fips(), '113')).toContain('five digits');
  });

  it('reads a choice in any case or spacing, but never changes a number', () => {
    expect(read(column.choice(['opening_inventory']), 'Opening Inventory')).toBe('opening_inventory');
    const orders = column.choice([1, 30]);
    expect(['030', '30.0', '1.00'].map((text) => read(orders, text))).toEqual([30, 30, 1]);
    for (const text of ['3.0', '-1', '0.1']) expect(read(orders, text)).toContain('Write 1 or 30');
  });

  it('reads yes and no', () => {
    expect(['Y', 'yes', 'TRUE', 'n', 'False'].map((text) => read(column.yesNo(), text))).toEqual([
      true,
      true,
      true,
      false,
      false,
    ]);
    expect(read(column.yesNo(), 'maybe')).toContain('neither');
  });
});
