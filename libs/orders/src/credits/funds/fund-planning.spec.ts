import { monthRange } from '@milkpool/figures';
import { fundRules } from '../rules';
import { ratesAnnouncedBy } from './announcement';
import { deliveryCounties, marketingAreas } from './counties';
import { isProrationFinal } from './proration';
import { suggestRate } from './suggested-rate';

describe('the county lists', () => {
  it('have as many counties as the tables of § .51, none of them in two areas', () => {
    expect([5, 6, 7].map((order) => marketingAreas([order], []).size)).toEqual([338, 63, 572]);
    expect(marketingAreas([5, 6, 7], []).size).toBe(338 + 63 + 572);
  });

  it.each([
    [5, 338 + 572 + 46 + 41 + 18 + 5 + 32 + 6 + 60 + 23 + 49],
    [6, 63 + 49],
    [7, 338 + 572 + 39 + 26 + 39 + 30 + 47],
  ])('add to the areas each county of § 100%i.84(e)(1)', (order, count) => {
    expect(deliveryCounties(order, fundRules(order, '2025-01', 'delivery'), []).size).toBe(count);
  });
});

describe('§ .84(c): the rates are announced', () => {
  it('by the 23rd of the month before, or the next business day', () => {
    expect(['2024-11', '2024-12'].map(ratesAnnouncedBy)).toEqual(['2024-10-23', '2024-11-25']);
  });
});

describe('§ .84(d)(2): the proration of October', () => {
  const isFinal = (lastClosedOn, today, nextMonthClosed = false) =>
    isProrationFinal(fundRules(6, '2024-10', 'delivery'), '2024-10', { today, lastClosedOn, nextMonthClosed });

  it('is open to the first computation after November 20, and to no later one', () => {
    expect([isFinal('2024-11-20', '2024-11-25'), isFinal('2024-11-21', '2024-11-25')]).toEqual([false, true]);
  });

  it('is final once November is closed, or its payment date has passed', () => {
    expect(isFinal('2024-11-11', '2024-12-10', true)).toBe(true);
    expect([isFinal('2024-11-11', '2024-12-13'), isFinal('2024-11-11', '2024-12-14')]).toEqual([false, true]);
  });
});

describe('§ .84(b) and § .81(a): the suggested rate', () => {
  const closed = (first, last, due) =>
    monthRange(first, last).map((month) => ({ month, due, class1Cwt: '100000', mileageRate: '0.00800' }));
  const suggest = (order, kind, month, history, balance) =>
    suggestRate(fundRules(order, month, kind), month, { history, balance, mileageRate: '0.00880' });
  const lastYear = [...closed('2025-01', '2025-12', '30000.00'), ...closed('2026-01', '2026-02', '99999.00')];

  it("pays a year's credits and brings the balance to last year's, rounded up", () => {
    // (360,000 + 360,000 − 100,000) ÷ 1,200,000 cwt = 0.5167
    expect(suggest(6, 'delivery', '2026-03', lastYear, '100000.00').rate).toBe('0.52');
  });

  it("stays within the order's rate, and is a waiver for a fund that is overfunded", () => {
    expect(suggest(7, 'delivery', '2026-03', lastYear, '100000.00').rate).toBe('0.50');
    expect(suggest(6, 'delivery', '2026-03', lastYear, '800000.00').rate).toBe('0.00');
  });

  it('scales up a period that is only partly closed, and suggests nothing from none', () => {
    expect(suggest(6, 'delivery', '2026-01', closed('2025-10', '2025-12', '30000.00'), '100000.00').rate).toBe('0.52');
    expect(suggest(6, 'delivery', '2026-03', closed('2026-01', '2026-02', '1.00'), '0.00')).toMatchObject({
      rate: null,
      reason: expect.stringContaining('January 2025 to December 2025'),
    });
  });

  it('looks to June through February for transportation credits, in order 7 at the current mileage rate', () => {
    const history = [...closed('2025-03', '2025-05', '99999.00'), ...closed('2025-06', '2026-02', '10000.00')];
    // 2 × 90,000 ÷ 1,200,000 cwt, and a tenth more
    expect([5, 7].map((order) => suggest(order, 'transportation', '2026-03', history, '0.00').rate)).toEqual([
      '0.15',
      '0.17',
    ]);
  });
});
