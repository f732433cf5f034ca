import { addMonths, money, monthRange, sumBy } from '@milkpool/figures';
import { SHIPPED_RATES } from '@milkpool/interest';
import fc from 'fast-check';
import { enrollment } from '../test/enrollments';
import { instalmentsOf } from './instalments';
import { premiumOf } from './premium';
import { instalmentToAsk, premiumAccounts } from './premium-account';
import { standingOf } from './standing';

/** A premium of $1,000: sevenths of 142.86, and 142.84 for July. */
const contract = (year, rest = {}) => ({ ...enrollment(year, 2_000_000, 50, '8.00'), deduct: true, ...rest });
const taken = (month, amount) => ({ month, date: `${addMonths(month, 1)}-17`, amount });
const accounts = (records) =>
  premiumAccounts({
    contracts: [contract(2025)],
    deductions: [],
    payments: [],
    settledElsewhere: () => false,
    ...records,
  });
const asked = (month, records = {}) => money(sumBy(accounts(records), (account) => instalmentToAsk(account, month)));
const amounts = (election) => instalmentsOf(premiumOf(election)).map(({ amount }) => amount);

describe('instalments', () => {
  it('are six rounded sevenths and the rest', () => {
    expect(amounts(contract(2025))).toEqual([...Array(6).fill('142.86'), '142.84']);
  });

  it('are spread over the months left to a new operation', () => {
    // 1,000 × 245 ÷ 365 = 671.23
    expect(amounts(contract(2025, { coverageFrom: '2025-05-01' }))).toEqual(['223.74', '223.74', '223.75']);
    expect(instalmentsOf(premiumOf(contract(2025, { coverageFrom: '2025-10-20' })))).toEqual([
      { month: '2025-10', amount: '200.00' },
    ]);
  });

  it('count as paid in months that were settled elsewhere', () => {
    expect(asked('2025-07', { settledElsewhere: (month) => month < '2025-07' })).toBe('142.84');
    expect(asked('2025-08', { settledElsewhere: (month) => month < '2025-08' })).toBe('0.00');
  });

  it('move on when they are missed, even into the next year', () => {
    expect(asked('2025-02', { deductions: [taken('2025-01', '100.00')] })).toBe('185.72');
    const records = { contracts: [contract(2025), contract(2026)], deductions: [taken('2025-07', '990.00')] };
    expect(asked('2026-01', records)).toBe('152.86');
    expect(asked('2026-02', { ...records, deductions: [...records.deductions, taken('2026-01', '152.86')] })).toBe(
      '142.86',
    );
  });

  it('are not asked twice of a producer on two orders', () => {
    expect(asked('2025-01', { deductions: [taken('2025-01', '100.00')] })).toBe('42.86');
  });

  it('are not asked again, in a revision, once a later check has caught them up', () => {
    expect(asked('2025-01', { deductions: [taken('2025-02', '185.72')] })).toBe('100.00');
  });

  it('allow for what was paid straight to FSA, but keep an earlier month as it was', () => {
    const payments = [{ year: 2025, date: '2025-02-20', amount: '857.14' }];
    expect(asked('2025-01', { payments })).toBe('142.86');
    expect(asked('2025-02', { payments, deductions: [taken('2025-01', '142.86')] })).toBe('0.00');
  });

  it('need the authorization, and stop with a waiver', () => {
    expect(asked('2025-01', { contracts: [contract(2025, { deduct: false })] })).toBe('0.00');
    const contracts = [contract(2025, { waivedOn: '2025-03-05' })];
    expect(['2025-01', '2025-02'].map((month) => asked(month, { contracts }))).toEqual(['142.86', '0.00']);
  });

  it('take exactly the premium in the end, however small the checks were on the way', () => {
    const room = fc.array(fc.integer({ min: 0, max: 300 }), { minLength: 11, maxLength: 11 });
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 9_000_000 }), room, (historyLb, rooms) => {
        const contracts = [contract(2025, { historyLb: String(historyLb) })];
        const deductions = [];
        for (const [index, month] of monthRange('2025-01', '2025-12').entries()) {
          const ask = asked(month, { contracts, deductions });
          deductions.push(taken(month, Number(ask) > rooms[index] ? money(rooms[index]) : ask));
        }
        expect(money(sumBy(deductions, ({ amount }) => amount))).toBe(premiumOf(contracts[0]).total);
      }),
      { numRuns: 25 },
    );
  });
});

describe('standing', () => {
  const standing = (asOf, records = {}) => standingOf(accounts(records)[0], asOf, SHIPPED_RATES);
  const direct = (year, rest = {}) => ({ contracts: [contract(year, { deduct: false, ...rest })] });

  it('is not overdue on September 1', () => {
    expect(standing('2025-09-01')).toMatchObject({ balance: '1000.00', overdue: '0.00', lapsed: false });
    expect(standing('2025-09-02')).toMatchObject({ overdue: '1000.00', lateCharges: '0.00', lapsed: true });
  });

  it('accrues under 7 CFR 3.17 from 2020', () => {
    // 73 days at 5%
    expect(standing('2025-11-13')).toMatchObject({ lateCharges: '10.00', overdue: '1010.00' });
  });

  it('accrues under 7 CFR 1403.9 before that', () => {
    // $1,420 for 146 days at the Prompt Payment rate of 3.5%, and 3% more
    expect(standing('2019-01-25', direct(2018))).toMatchObject({ lateCharges: '36.92', overdue: '1456.92' });
  });

  it('shows an overdue premium even where the rate is missing', () => {
    expect(standing('2016-10-15', direct(2016))).toMatchObject({
      overdue: '4750.00',
      lateCharges: null,
      problem: expect.stringContaining('No Prompt Payment rate is in force for 2016-09-01'),
    });
  });

  it('restores DMC on a late payment, but not MPP', () => {
    const late = (year, amount) => ({ ...direct(year), payments: [{ year, date: `${year}-09-10`, amount }] });
    expect(standing('2025-12-01', late(2025, '1000.00'))).toMatchObject({ balance: '0.00', lapsed: false });
    expect(standing('2018-12-01', late(2018, '1421.23'))).toMatchObject({ balance: '0.00', lapsed: true });
  });

  it('gives a late transfer its own due date', () => {
    const records = {
      ...direct(2025, { transferLb: '730000', transferNotified: '2025-10-10' }),
      payments: [{ year: 2025, date: '2025-08-01', amount: '1000.00' }],
    };
    expect(standing('2025-10-10', records)).toMatchObject({ balance: '92.00', overdue: '0.00', lapsed: false });
    expect(standing('2025-12-22', records)).toMatchObject({ overdue: '92.92', lapsed: true });
  });

  it('forgives what is unpaid on the day of a waiver', () => {
    const records = {
      contracts: [contract(2025, { waivedOn: '2025-03-05' })],
      deductions: [taken('2025-01', '142.86')],
    };
    expect(standing('2025-03-04', records)).toMatchObject({ waived: '0.00', balance: '857.14' });
    expect(standing('2025-12-01', records)).toMatchObject({ waived: '857.14', balance: '0.00', lapsed: false });
  });
});
