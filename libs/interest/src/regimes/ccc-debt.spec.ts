import { delinquentFor } from '../../test/calculate';

const { day, paidOnDay } = delinquentFor('ccc-debt', '2018-09-01');

describe('7 CFR 1403.9', () => {
  it('(a)(1): covers delinquencies from 1990 until 7 CFR 3.17 took over', () => {
    const from = (delinquent) => paidOnDay(0, { delinquent, paid: '2020-07-01' });
    expect(() => from('1990-01-01')).toThrow('after 1990-01-01');
    expect(from('2020-06-16')).toMatchObject({ regime: 'ccc-debt', interest: '60.00' });
    expect(from('2020-06-17')).toMatchObject({ regime: 'usda-debt', interest: '0.00' });
  });

  it('(a)(2): charges a government no additional interest', () => {
    expect(paidOnDay(100, { governmentDebtor: true }).payoff).toBe('36900.00');
  });

  it('(b): charges on program interest as well, from the first day', () => {
    expect(paidOnDay(1, { programInterest: '3650' }).interest).toBe('4.40');
  });

  it('(c): takes the higher of the two rates, and needs both', () => {
    const rateFrom = (delinquent) => paidOnDay(0, { delinquent, paid: '2020-07-01', ratePct: undefined }).periods[0];
    expect(rateFrom('2018-09-01').ratePct).toBe('3.5');
    expect(() => rateFrom('2019-09-01')).toThrow('No Current Value of Funds rate');
    const rates = [{ series: 'current-value-of-funds', from: '2018-08-01', through: '2018-09-30', ratePct: '5' }];
    expect(paidOnDay(10, { ratePct: undefined, rates }).interest).toBe('50.00');
  });

  it('(d)(3): sets the rate anew for a new agreement', () => {
    const { periods } = paidOnDay(0, {
      paid: '2020-03-01',
      scheduleAgreed: true,
      newAgreements: [{ date: '2020-01-14' }],
    });
    expect(periods).toMatchObject([
      { days: 500, ratePct: '4', amount: '2000.00' },
      { base: '38500.00', ratePct: '2.125' },
    ]);
  });

  it('(e)(1): adds 3% after day 90, unless a schedule is agreed', () => {
    expect([90, 91].map((days) => paidOnDay(days).additionalInterest)).toEqual(['0.00', '273.00']);
    expect(paidOnDay(91, { scheduleAgreed: true }).additionalInterest).toBe('0.00');
  });

  it('(e)(2): adds it to a loan after day 60, schedule or not', () => {
    const loan = { cccLoan: true, scheduleAgreed: true };
    expect([60, 61].map((days) => paidOnDay(days, loan).additionalInterest)).toEqual(['0.00', '183.00']);
  });

  it('(g): applies a payment to costs, then both kinds of interest, then principal', () => {
    const input = { costs: [{ date: day(5), amount: '75' }], payments: [{ date: day(100), amount: '500' }] };
    expect(paidOnDay(100, input).applications[0].to).toEqual({
      costs: '75.00',
      additionalInterest: '300.00',
      interest: '125.00',
    });
  });
});
