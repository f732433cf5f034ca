import { money, sum } from '@milkpool/figures';
import { enrollment } from '../test/enrollments';
import { payPeriodOf } from './pay-periods';
import { paymentFor } from './payment';

const paid = (election, month, margin, lapsed = false) =>
  paymentFor(election, payPeriodOf(month), margin, lapsed).payment;

describe('§§ 1430.108 and 1430.409: payments', () => {
  it('gives the examples published for 2019', () => {
    const quarter = ['7.99', '8.22', '8.85'].map((margin) =>
      paid(enrollment(2019, 3_000_000, 95, '9.50'), '2019-01', margin),
    );
    expect(quarter.slice(1)).toEqual(['3040.00', '1543.75']);
    expect(money(sum(quarter))).toBe('8170.00');
    expect(paid(enrollment(2019, 3_000_000, 50, '9.50'), '2019-01', '7.99')).toBe('1887.50');
    expect(paid(enrollment(2019, 5_000_000, 95, '9.50'), '2019-01', '7.99')).toMatch(/^5977\./);
  });

  it('pays on a sixth of the year through 2017 and a twelfth in 2018', () => {
    expect(paid(enrollment(2017, 2_400_000, 50, '7.00'), '2017-03', '6')).toBe('2000.00');
    expect(paid(enrollment(2018, 2_400_000, 50, '7.00'), '2018-03', '6')).toBe('1000.00');
  });

  it('pays nothing at the level itself', () => {
    expect(paid(enrollment(2020, 2_400_000, 50, '7.00'), '2020-03', '7.00')).toBe('0.00');
  });

  it('pays each tier at its own level', () => {
    // (50,000 × 3.50 + 46,000 × 0.50) ÷ 12
    expect(paid(enrollment(2023, 12_000_000, 80, '9.50', { tier2Level: '6.50' }), '2023-01', '6.00')).toBe('16500.00');
  });

  it('(c): adds catastrophic coverage up to 90% under MPP and 95% under DMC', () => {
    expect(paid(enrollment(2016, 1_200_000, 50, '6.00'), '2016-01', '3.00')).toBe('3800.00');
    expect(paid(enrollment(2023, 1_200_000, 50, '6.00'), '2023-07', '3.00')).toBe('1950.00');
  });

  it('takes a negative margin as zero', () => {
    expect(paid(enrollment(2023, 1_200_000, 95, '4.00'), '2023-07', '-1')).toBe('3800.00');
  });

  it('pays a new operation from its first day', () => {
    const joined = enrollment(2023, 2_400_000, 50, '7.00', { coverageFrom: '2023-06-21' });
    const months = ['2023-05', '2023-06', '2023-07'];
    expect(months.map((month) => paid(joined, month, '6'))).toEqual(['0.00', '333.33', '1000.00']);
  });

  it('pays on transferred history from its month', () => {
    const grown = enrollment(2023, 2_400_000, 50, '7.00', { transferLb: '1200000', transferNotified: '2023-06-15' });
    expect(['2023-05', '2023-06'].map((month) => paid(grown, month, '6'))).toEqual(['1000.00', '1500.00']);
  });

  it('§ 1430.407(l): pays only for the periods that were over when the premium was waived', () => {
    const retired = enrollment(2023, 2_400_000, 50, '7.00', { waivedOn: '2023-06-15' });
    expect(['2023-05', '2023-06'].map((month) => paid(retired, month, '6'))).toEqual(['1000.00', '0.00']);
  });
});

describe('an unpaid premium', () => {
  it('§ 1430.107(h): leaves catastrophic coverage from September under MPP', () => {
    const election = enrollment(2016, 1_200_000, 50, '6.00');
    expect(paid(election, '2016-08', '3.00', true)).toBe('3800.00');
    expect(paid(election, '2016-09', '3.00', true)).toBe('1800.00');
  });

  it('§ 1430.410(a)(2): holds back the whole payment from September under DMC', () => {
    const election = enrollment(2023, 1_200_000, 50, '6.00');
    expect(paid(election, '2023-08', '3.00', true)).toBe('1950.00');
    expect(paymentFor(election, payPeriodOf('2023-09'), '3.00', true)).toMatchObject({
      payment: '0.00',
      withheld: '1950.00',
    });
  });
});
