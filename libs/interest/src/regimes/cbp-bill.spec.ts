import { calculate } from '../../test/calculate';

// The section's examples give no year. All through 2021 the IRS rate was 3%, and 2% on a corporation's overpayment.
// The interest expected is amount × ((1 + rate ÷ 365)^days − 1), worked out in exact fractions.
const [JAN, MAY, DEC] = ['2021-01-01', '2021-05-01', '2021-12-01'];
const FIRST = { date: JAN, amount: '1000' };
const refunds = [{ date: MAY, amount: '300' }];
const twoDeposits = [FIRST, { date: MAY, amount: '200' }];

const liquidated = (liquidatedAmount, rest = {}) =>
  calculate('cbp-bill', {
    entry: { depositDue: JAN, deposits: [FIRST], liquidated: DEC, liquidatedAmount, ...rest },
    paid: DEC,
  });
const segment = (amount, from, to, interest) => ({ amount, from, to, interest });

describe('19 CFR 24.3a(b)(2)(i): the worked examples', () => {
  it('an entry underpaid', () => {
    expect(liquidated('1500')).toMatchObject({
      duties: '500.00',
      segments: [segment('500.00', JAN, DEC, '13.92')],
      bill: '513.92',
    });
  });

  it('(A): a refund, then an increase', () => {
    expect(liquidated('1500', { refunds })).toMatchObject({
      duties: '800.00',
      segments: [segment('500.00', JAN, DEC, '13.92'), segment('300.00', MAY, DEC, '5.32')],
    });
  });

  it('(B)(1): an additional deposit that is right', () => {
    expect(liquidated('1200', { deposits: twoDeposits })).toMatchObject({
      duties: '0.00',
      segments: [segment('200.00', JAN, MAY, '1.98')],
    });
  });

  it('(B)(2): an additional deposit that falls short', () => {
    expect(liquidated('1500', { deposits: twoDeposits })).toMatchObject({
      duties: '300.00',
      segments: [segment('200.00', JAN, MAY, '1.98'), segment('300.00', JAN, DEC, '8.35')],
    });
  });

  it('(B)(3): an excess deposit and an excess refund, netted', () => {
    expect(liquidated('900', { refunds, corporation: true })).toMatchObject({
      duties: '200.00',
      segments: [segment('-100.00', JAN, MAY, '-0.66'), segment('200.00', MAY, DEC, '3.55')],
      interestBeforeBill: '2.89',
    });
  });
});

describe('19 CFR 24.3a(b)(2)(i)', () => {
  it('(B)(4): leaves an excess deposit to be refunded', () => {
    expect(liquidated('1000', { deposits: twoDeposits })).toMatchObject({ refundable: '200.00', bill: '0.00' });
  });

  it('compounds across a change of rate and into a leap year', () => {
    const entry = { depositDue: '2023-08-31', liquidated: '2024-01-31', liquidatedAmount: '10000' };
    expect(calculate('cbp-bill', { entry, paid: '2024-02-01' }).interestBeforeBill).toBe('332.30');
  });

  it('(C): charges a dishonored payment until it is repaid or billed', () => {
    const bill = (repaid) =>
      calculate('cbp-bill', {
        debitVoucher: { date: MAY, amount: '10000', repaid },
        billed: '2021-05-21',
        paid: '2021-05-21',
      }).bill;
    expect([undefined, '2021-05-11'].map(bill)).toEqual(['10016.45', '8.22']);
  });

  it('refuses a deposit after liquidation, and a bill for nothing', () => {
    expect(() => liquidated('1500', { deposits: [{ date: '2021-12-02', amount: '5' }] })).toThrow(
      'after the liquidation',
    );
    expect(() => calculate('cbp-bill', { billed: JAN, paid: MAY })).toThrow('give one of');
  });
});

describe('19 CFR 24.3a(c): an overdue bill', () => {
  const paidOn = (paid, rest = {}) =>
    calculate('cbp-bill', { principal: '36500', billed: '2022-03-01', paid, ...rest });

  it('(3): charges whole 30-day periods, but not the one in which payment comes', () => {
    const dates = ['2022-03-31', '2022-04-01', '2022-04-30', '2022-05-01'];
    expect(dates.map((paid) => paidOn(paid).interest)).toEqual(['0.00', '90.00', '90.00', '210.00']);
  });

  it('(2): follows the rate within a period', () => {
    expect(paidOn('2022-04-15', { billed: '2022-03-11' }).periods).toMatchObject([
      { days: 20, ratePct: '3', amount: '60.00' },
      { days: 10, ratePct: '4', amount: '40.00' },
    ]);
  });

  it('(4): applies a payment to interest first', () => {
    const answer = paidOn('2022-05-01', { payments: [{ date: '2022-04-10', amount: '18340' }] });
    expect(answer.owed).toMatchObject({ principal: '18250.00', interest: '60.00' });
  });

  it('refuses a quarter with no rate', () => {
    expect(() => paidOn('2027-03-01', { billed: '2026-12-15' })).toThrow(
      'No IRS underpayment rate is in force for 2027-01-01',
    );
  });
});
