import { delinquentFor } from '../../test/calculate';

const { day, paidOnDay } = delinquentFor('usda-debt', '2024-03-01');

describe('7 CFR 3.17', () => {
  it('(b): keeps the Current Value of Funds rate of the date of delinquency', () => {
    expect(paidOnDay(400, { ratePct: undefined }).interest).toBe('1600.00');
  });

  it('(b): refuses a year with no rate', () => {
    expect(() => paidOnDay(0, { delinquent: '2022-05-01', ratePct: undefined })).toThrow('No Current Value of Funds');
  });

  it('(b)(3): adds unpaid charges to the principal of a new agreement, at its own rate', () => {
    // 40 days make 160; then 36,660 × 5% × 10 ÷ 365
    const answer = paidOnDay(50, { newAgreements: [{ date: day(40), ratePct: '5' }] });
    expect(answer.owed).toMatchObject({ principal: '36660.00', interest: '50.22' });
  });

  it('(b)(3): keeps the first rate for the days before an agreement made within the 30 days', () => {
    // 36,500 × 4% × 20 ÷ 365, then 36,500 × 5% × 30 ÷ 365
    const answer = paidOnDay(50, { newAgreements: [{ date: day(20), ratePct: '5' }] });
    expect(answer.periods).toMatchObject([
      { days: 20, ratePct: '4', amount: '80.00' },
      { days: 30, ratePct: '5', amount: '150.00' },
    ]);
  });

  it('(b)(3) and (d): lays the penalty on added charges only from the day of the agreement', () => {
    // 36,500 × 6% × 40 ÷ 365 = 240, then 36,660 × 6% × 60 ÷ 365 = 361.578…
    const answer = paidOnDay(100, { newAgreements: [{ date: day(40), ratePct: '5' }] });
    expect(answer.owed).toMatchObject({ penalty: '601.58' });
  });

  it('(d): charges the penalty after day 90, from the first day', () => {
    expect([90, 91].map((days) => paidOnDay(days).penalty)).toEqual(['0.00', '546.00']);
    expect(() => paidOnDay(91, { penaltyPct: '6.01' })).toThrow('at most 6%');
  });

  it('(d): charges it only on what was still unpaid', () => {
    expect(paidOnDay(100, { payments: [{ date: day(50), amount: '18450' }] })).toMatchObject({
      interest: '300.00',
      penalty: '300.00',
    });
  });

  it('(e): follows the price index in place of interest and penalty', () => {
    const juneCpi = [200, 210, 205, 231].map((index, years) => ({ year: 2024 + years, index }));
    const on = (paid) => paidOnDay(0, { principal: '1000', paid, juneCpi });
    expect(['2026-02-28', '2026-03-01', '2027-03-01', '2028-03-01'].map((paid) => on(paid).payoff)).toEqual([
      '1000.00',
      '1050.00',
      '1050.00',
      '1155.00',
    ]);
    expect(() => on('2029-03-01')).toThrow('June 2028');
    expect(() => paidOnDay(10, { juneCpi, cccLoan: true })).toThrow('A loan cannot');
  });

  it('(f): applies a payment to penalty, costs, interest and principal', () => {
    const paying = (amount) =>
      paidOnDay(100, { costs: [{ date: day(60), amount: '75' }], payments: [{ date: day(100), amount }] });
    expect(paying('650').applications[0].to).toEqual({ penalty: '600.00', costs: '50.00' });
    expect(paying('1100').owed).toMatchObject({ interest: '0.00', principal: '36475.00' });
    expect(paying('40000').payoff).toBe('-2425.00');
  });

  it('(g): waives interest and costs through day 30, or a longer time that the agency allows', () => {
    const costs = [{ date: day(5), amount: '80' }];
    expect([30, 31].map((days) => paidOnDay(days, { costs }).payoff)).toEqual(['36500.00', '36704.00']);
    expect(paidOnDay(45, { waiverDays: 45 }).interest).toBe('0.00');
  });

  it('(g): waives them on the part that is paid in time', () => {
    const input = { costs: [{ date: day(5), amount: '80' }], payments: [{ date: day(30), amount: '27375' }] };
    expect(paidOnDay(40, input)).toMatchObject({ interest: '40.00', costs: '20.00' });
  });

  it('(g): waives charges, even paid ones, but never principal', () => {
    const waivers = [{ date: day(70), reason: 'Flood' }];
    const payments = [{ date: day(50), amount: '36500' }];
    expect(paidOnDay(200, { waivers, payments })).toMatchObject({ waived: '200.44', payoff: '0.00' });
    expect(paidOnDay(70, { waivers: [{ ...waivers[0], amount: '5000' }] }).payoff).toBe('36500.00');
    expect(() => paidOnDay(70, { waivers: [{ date: day(70), reason: ' ' }] })).toThrow('reason');
  });

  it('(i)(1): adds 3% to a CCC loan after day 60', () => {
    expect([60, 61].map((days) => paidOnDay(days, { cccLoan: true }).additionalInterest)).toEqual(['0.00', '183.00']);
  });

  it('(i)(2): charges a government only the rate at which CCC borrows', () => {
    expect(paidOnDay(100, { governmentDebtor: true }).payoff).toBe('36900.00');
    expect(() => paidOnDay(100, { governmentDebtor: true, ratePct: undefined })).toThrow('Give that rate');
  });

  it('refuses a payment dated after the debt was paid', () => {
    expect(() => paidOnDay(10, { payments: [{ date: day(11), amount: '1' }] })).toThrow('payments[0].date');
  });
});
