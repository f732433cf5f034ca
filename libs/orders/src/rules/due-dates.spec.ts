import { dueDates } from '.';

const fundDates = (order, month, announcedOn?) => {
  const { toFund, fromFund, finalPayment } = dueDates(order, month, announcedOn);
  return [toFund, fromFund, finalPayment].map((date) => date.slice(5));
};

describe('due dates', () => {
  // December 2025: the 12th to the 16th of January 2026 are Monday to Friday, and Monday the 19th is a holiday.
  it.each([
    [1, ['01-16', '01-20', '01-21']],
    [5, ['01-12', '01-13', '01-14']],
    [6, ['01-12', '01-13', '01-14']],
    [7, ['01-12', '01-13', '01-14']],
    [30, ['01-15', '01-16', '01-20']],
    [32, ['01-14', '01-15', '01-20']],
    [33, ['01-15', '01-16', '01-20']],
    [51, ['01-16', '01-20', '01-20']],
    [124, ['01-16', '01-20', '01-20']],
    [126, ['01-16', '01-20', '01-20']],
    [131, ['01-13', '01-14', '01-15']],
  ])('of order %d follow its §§ .71 to .73', (order, dates) => {
    expect(fundDates(order, '2025-12')).toEqual(dates);
  });

  it('move separately where each has its own day, and in a chain where one is defined by another', () => {
    expect(fundDates(126, '2020-07')).toEqual(['08-17', '08-17', '08-18']);
    expect(fundDates(6, '2025-03')).toEqual(['04-14', '04-15', '04-16']);
    expect(fundDates(6, '2026-02')).toEqual(['03-12', '03-13', '03-16']);
  });

  it('count from the announcement in order 1, and only there', () => {
    expect(fundDates(1, '2025-04', '2025-05-12')).toEqual(['05-14', '05-15', '05-16']);
    expect(fundDates(126, '2025-04', '2025-05-12')).toEqual(fundDates(126, '2025-04'));
    expect(() => dueDates(1, '2025-04', '2025-04-14')).toThrow('Correct the setting announced_on');
  });

  it('give order 1 two more business days to announce when the 14th is not one', () => {
    expect(dueDates(1, '2025-05').announcement).toBe('2025-06-17');
    expect(fundDates(1, '2025-05')).toEqual(['06-20', '06-23', '06-24']);
  });

  it('leave reports on a weekend, since § 1000.90 moves only payments', () => {
    expect(dueDates(126, '2025-05')).toMatchObject({ reports: '2025-06-08', payrollReport: '2025-06-20' });
    expect(dueDates(126, '2025-04').partiallyRegulated).toBe('2025-05-27');
  });

  it('give Florida two partial payments', () => {
    expect(dueDates(6, '2025-02').partials).toEqual([
      { half: 1, stillShippingOn: '2025-02-15', toProducers: '2025-02-20', toCooperatives: '2025-02-19' },
      { half: 2, stillShippingOn: '2025-02-28', toProducers: '2025-03-05', toCooperatives: '2025-03-04' },
    ]);
  });

  it.each([
    [126, '2025-04-23', '2025-04-28', '2025-04-28'],
    [30, '2025-04-28', '2025-04-28', '2025-04-28'],
    [51, '2025-04-30', '2025-04-30', '2025-04-29'],
    [124, '2025-04-18', '2025-04-30', '2025-04-28'],
    [131, '2025-04-25', '2025-04-28', '2025-04-28'],
  ])('of the partial payment in order %d', (order, stillShippingOn, toProducers, toCooperatives) => {
    expect(dueDates(order, '2025-04').partials).toEqual([{ half: 1, stillShippingOn, toProducers, toCooperatives }]);
  });
});
