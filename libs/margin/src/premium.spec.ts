import { enrollment } from '../test/enrollments';
import { electionProblems } from './election';
import { premiumOf } from './premium';

describe('§§ 1430.107(e) and 1430.407(f): the premium', () => {
  it.each([
    ['FSA, January 2019', enrollment(2019, 3_000_000, 50, '9.50'), '2250.00'],
    ['FSA, March 2019', enrollment(2019, 3_000_000, 95, '9.50'), '4275.00'],
    ['Progressive Dairy, 2019', enrollment(2019, 5_000_000, 95, '9.50'), '7125.00'],
    // Printed as $2,492.76 with the fee: $10 more, since it discounts 0.055 to 0.04125 where FSA printed 0.041.
    ['FCS Financial, 2015', enrollment(2015, 8_144_000, 55, '6.00'), '2382.76'],
  ])('gives the published example of %s', (_, election, premium) => {
    expect(premiumOf(election).total).toBe(premium);
  });

  it('gives the 17 cents per covered hundredweight that AgWeb published for 2015', () => {
    expect(Number(premiumOf(enrollment(2015, 10_000_000, 75, '6.50')).total) / 75_000).toBeCloseTo(0.17, 2);
  });

  // 90,000 cwt are covered at $7.00.
  it.each([
    [2014, 40_000 * 163 + 50_000 * 830],
    [2015, 40_000 * 163 + 50_000 * 830],
    [2016, 40_000 * 217 + 50_000 * 830],
    [2017, 40_000 * 217 + 50_000 * 830],
    [2018, 50_000 * 63 + 40_000 * 830],
    [2019, 50_000 * 80 + 40_000 * 1107],
    [2025, 50_000 * 80 + 40_000 * 1107],
    [2026, 60_000 * 80 + 30_000 * 1107],
    [2031, 60_000 * 80 + 30_000 * 1107],
  ])('uses the tiers and rates of %i', (year, mills) => {
    expect(premiumOf(enrollment(year, 10_000_000, 90, '7')).total).toBe(`${mills / 1000}.00`);
  });

  it('gives no discount at $8.00 in 2015', () => {
    expect(premiumOf(enrollment(2015, 2_000_000, 50, '8.00')).total).toBe('4750.00');
  });

  it('takes a quarter off both tiers for a lock-in, without rounding the rates', () => {
    // 50,000 × 0.1125 + 45,000 × 0.001875
    const locked = enrollment(2021, 10_000_000, 95, '9.50', { tier2Level: '4.50', lockIn: true });
    expect(premiumOf(locked).total).toBe('5709.38');
  });

  it('charges the fee at the catastrophic level too, unless the farmer is exempt', () => {
    expect(premiumOf(enrollment(2020, 1_000_000, 95, '4.00'))).toMatchObject({ total: '0.00', fee: '100' });
    expect(premiumOf(enrollment(2018, 1_000_000, 90, '4.00', { feeExempt: true })).fee).toBe('0');
  });
});

describe('§§ 1430.107(f) and 1430.407(g): a new operation', () => {
  it('pays for the pay periods after it joins under MPP', () => {
    const { contract } = premiumOf(enrollment(2016, 2_400_000, 50, '6.50', { coverageFrom: '2016-03-10' }));
    expect(contract).toEqual({ amount: '720.00', start: '2016-05-01', due: '2016-09-01' });
  });

  it('pays nothing when no MPP period is left', () => {
    expect(premiumOf(enrollment(2016, 2_400_000, 50, '6.50', { coverageFrom: '2016-11-10' })).total).toBe('0.00');
  });

  it('pays by the day under DMC, and at once after September 1', () => {
    const { contract } = premiumOf(enrollment(2024, 7_320_000, 50, '8.00', { coverageFrom: '2024-12-02' }));
    expect(contract).toEqual({ amount: '300.00', start: '2024-12-02', due: '2024-12-02' });
  });
});

describe('§§ 1430.105(g) and 1430.405(h): an intergenerational transfer', () => {
  const mpp = (transferNotified) =>
    enrollment(2017, 6_000_000, 50, '6.50', { transferLb: '4000000', transferNotified });
  const dmc = (dates) => enrollment(2023, 2_000_000, 50, '8.00', { transferLb: '730000', ...dates });

  it('fills what is left of tier 1 and then tier 2, for the rest of the year', () => {
    // (10,000 × 0.09 + 10,000 × 0.29) × 6 ÷ 12
    expect(premiumOf(mpp('2017-05-20'))).toMatchObject({
      total: '4600.00',
      transfer: { amount: '1900.00', start: '2017-07-01', due: '2017-09-01' },
    });
  });

  it('is due at once under MPP when the notice comes after September 1', () => {
    expect(premiumOf(mpp('2017-08-31')).transfer.due).toBe('2017-09-01');
    expect(premiumOf(mpp('2017-09-02')).transfer).toEqual({ amount: '633.33', start: '2017-11-01', due: '2017-09-02' });
  });

  it('counts from the month of first marketing under DMC', () => {
    const { transfer } = premiumOf(dmc({ transferNotified: '2023-08-20', transferFrom: '2023-07' }));
    expect(transfer).toEqual({ amount: '184.00', start: '2023-07-01', due: '2023-09-01' });
    expect(premiumOf(dmc({ transferNotified: '2023-08-20', transferFrom: '2023-09' })).transfer.due).toBe('2023-08-20');
  });
});

describe('elections', () => {
  const transfer = { transferLb: '4000001', transferNotified: '2017-03-01' };
  it.each([
    ['year', enrollment(2013, 1_000_000, 50, '6.00')],
    ['year', enrollment(2032, 1_000_000, 50, '6.00')],
    ['historyLb', enrollment(2020, 0, 50, '6.00')],
    ['coveragePct', enrollment(2018, 1_000_000, 20, '6.00')],
    ['coveragePct', enrollment(2018, 1_000_000, 95, '6.00')],
    ['coveragePct', enrollment(2019, 1_000_000, 100, '6.00')],
    ['coveragePct', enrollment(2019, 1_000_000, 52, '6.00')],
    ['level', enrollment(2018, 1_000_000, 50, '8.50')],
    ['level', enrollment(2019, 1_000_000, 50, '6.25')],
    ['tier2Level', enrollment(2025, 10_000_020, 50, '9.50')],
    ['tier2Level', enrollment(2025, 20_000_000, 50, '9.50', { tier2Level: '8.50' })],
    ['tier2Level', enrollment(2025, 20_000_000, 50, '8.00', { tier2Level: '4.00' })],
    ['lockIn', enrollment(2018, 1_000_000, 50, '6.00', { lockIn: true })],
    ['feeExempt', enrollment(2017, 1_000_000, 50, '6.00', { feeExempt: true })],
    ['coverageFrom', enrollment(2020, 1_000_000, 50, '6.00', { coverageFrom: '2019-12-01' })],
    ['transferLb', enrollment(2017, 1_000_000, 50, '6.00', transfer)],
    ['transferNotified', enrollment(2020, 1_000_000, 50, '6.00', { transferLb: '1000' })],
  ])('finds fault with %s in %j', (field, election) => {
    expect(electionProblems(election).map((problem) => problem.field)).toEqual([field]);
    expect(() => premiumOf(election)).toThrow(`${field}: `);
  });

  it.each([
    enrollment(2019, 1_000_000, 5, '9.5'),
    enrollment(2025, 10_000_000, 50, '9.50'),
    enrollment(2026, 12_000_000, 50, '9.50'),
    enrollment(2016, 20_000_000, 25, '6.50', { tier2Level: '6.5' }),
  ])('accepts %j', (election) => {
    expect(electionProblems(election)).toEqual([]);
  });
});
