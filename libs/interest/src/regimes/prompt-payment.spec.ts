import { addDays } from '@milkpool/figures';
import { calculate } from '../../test/calculate';

const day = (days) => addDays('2019-04-01', days);
const late = (days, rest = {}) =>
  calculate('prompt-payment', { principal: '100000', due: day(0), paid: day(days), ratePct: '6', ...rest });

describe('5 CFR 1315.10', () => {
  it.each([
    ['§ 1315.17(b)', '6.5', '2019-04-11', '2.71'],
    ['§ 1315.17(c)', '6', '2019-06-15', '18.83'],
    ["Treasury's web site, which truncates its rate and prints 2.75", '6.625', '2019-04-11', '2.76'],
  ])('gives the example of %s', (_, ratePct, paid, interest) => {
    expect(late(0, { principal: '1500', ratePct, paid }).interest).toBe(interest);
  });

  it('(a)(1): charges nothing on or before the due date', () => {
    expect([-5, 0].map((days) => late(days).payoff)).toEqual(['100000.00', '100000.00']);
  });

  it('(a)(1): keeps the rate of the day after the due date', () => {
    const answer = calculate('prompt-payment', { principal: '100000', due: '2019-06-30', paid: '2019-08-29' });
    expect(answer.interest).toBe('437.98');
  });

  it('(a)(3): compounds every 30 days, in periods that add up', () => {
    expect(late(31).periods).toMatchObject([
      { from: '2019-04-02', through: '2019-05-01', days: 30, base: '100000.00', ratePct: '6', amount: '500.00' },
      { from: '2019-05-02', through: '2019-05-02', days: 1, base: '100500.00', ratePct: '6', amount: '16.75' },
    ]);
  });

  it('(a)(4): goes on charging on what a payment leaves', () => {
    const answer = late(60, { payments: [{ date: day(30), amount: '100000' }] });
    expect(answer).toMatchObject({ interest: '502.50', payoff: '502.50' });
  });

  it('(a)(4): does not compound early because of a payment', () => {
    expect(late(30, { payments: [{ date: day(15), amount: '50' }] }).interest).toBe('500.00');
  });

  it('(a)(5): stops at a claim, and after a year', () => {
    expect(late(200, { claimFiled: day(45) }).interest).toBe('751.25');
    expect([359, 360, 900].map((days) => late(days).interest)).toEqual(['6150.17', '6167.78', '6167.78']);
  });

  it('(a)(6): charges on a discount taken too late', () => {
    const { interest, periods } = late(30, { principal: '2000', wrongDiscount: true });
    expect([interest, periods[0].cite]).toEqual(['10.00', '5 CFR 1315.10(a)(6)']);
  });

  it('(a)(7): pays nothing under a dollar', () => {
    expect(['594', '600'].map((principal) => late(10, { principal }).interest)).toEqual(['0.00', '1.00']);
  });

  it('(a)(8): waits seven days after bank details are corrected', () => {
    expect([27, 57].map((days) => late(days, { bankDetailsCorrected: day(20) }).interest)).toEqual(['0.00', '500.00']);
  });

  it('(c)(1): leaves out the days of disputes, however they overlap', () => {
    const disputes = [
      { from: day(11), through: day(40) },
      { from: day(20), through: day(25) },
      { from: day(31), through: day(50) },
    ];
    expect(late(100, { disputes }).interest).toBe('1002.50');
    expect(late(100, { disputes: [{ from: day(31) }] }).interest).toBe('500.00');
  });

  it('§ 1315.4(h): lets a Saturday wait for Monday, but counts from Saturday after that', () => {
    const paidOn = (paid) => late(0, { due: '2019-07-27', paid }).interest;
    expect(['2019-07-29', '2019-07-30'].map(paidOn)).toEqual(['0.00', '50.00']);
  });

  it('refuses a date with no rate until one is added', () => {
    const input = { principal: '36000', due: '2016-08-01', paid: '2016-08-11' };
    expect(() => calculate('prompt-payment', input)).toThrow('No Prompt Payment rate is in force for 2016-08-02');
    const rates = [{ series: 'prompt-payment', from: '2016-07-01', through: '2016-12-31', ratePct: '2' }];
    expect(calculate('prompt-payment', { ...input, rates }).interest).toBe('20.00');
  });
});
