import { amounts, milk, month, PRICES, receipt, reportOf, row, settle, source, uses } from '../../test/month';
import { priceChanges, priceSteps, settleMonth } from '..';

// D1, at the base zone, bottles 100,000 lb. S1, 50 cents below, makes cheese of 100,000 lb. Each has 96,000 lb of skim
// with 3,200 of protein and 6,400 of other solids, and 4,000 of butterfat.
const market = (more = {}) => ({
  deliveries: [milk('D1', 96_000, 4000, { scc: 250 }), milk('S1', 96_000, 4000, { scc: 150, producerId: 'P2' })],
  lines: [uses('D1', [96_000, 4000]), uses('S1', 0, 0, [96_000, 4000])],
  carried: { fundBalance: '100.01' },
  ...more,
});

describe('a component pool', () => {
  const result = settle(market());

  it('values each class by § 1126.60', () => {
    expect(amounts(reportOf(result, 'D1').valueLines)).toEqual({
      'class1.skim': '12480.00',
      'class1.butterfat': '12120.00',
    });
    expect(amounts(reportOf(result, 'S1').valueLines)).toEqual({
      'class3.protein': '8000.00',
      'class3.otherSolids': '1920.00',
      'class3.butterfat': '12000.00',
      somaticCells: '200.00',
    });
  });

  it('computes the differential by § 1126.61', () => {
    // 46,720 − 43,840 of components − 300 of cells + 500 + 50.01 = 3,130.01; ÷ 2,000 cwt = 1.565005.
    expect(result.pool).toMatchObject({
      handlerValue: '46720.00',
      locationAdjustment: '500.00',
      fundAddition: '50.01',
      totalValue: '3130.01',
      quotient: '1.565005',
      ppd: '1.52',
      reserve: '90.01',
      uniformPrice: '21.21',
    });
    expect(result.pool.zones.map(({ adjustment, ppd }) => [adjustment, ppd])).toEqual([
      ['0.00', '1.52'],
      ['-0.50', '1.02'],
    ]);
  });

  it('nets each handler with the fund, due on the order’s days', () => {
    // D1: 24,600 − (21,920 + 100 + 1,520). S1: 22,120 − (21,920 + 200 + 1,020).
    const withFund = result.obligations.filter(({ fund }) => fund === 'producer_settlement');
    expect(withFund.map(({ handlerId, amount, due }) => [handlerId, amount, due])).toEqual([
      ['C1', '-1020.00', '2025-04-17'],
      ['H1', '1060.00', '2025-04-16'],
    ]);
    expect(amounts(result.fundProof)).toEqual({ reserve: '90.01', fundAddition: '-50.01' });
  });

  it('rounds a negative differential toward minus infinity', () => {
    // Class I skim falls by 6.00: 3,130.01 − 5,760 = −2,629.99; ÷ 2,000 = −1.314995.
    const prices = { ...PRICES, advanced: { ...PRICES.advanced, baseClass1Skim: '4.00' } };
    expect(settle(market({ prices })).pool).toMatchObject({ ppd: '-1.36', reserve: '90.01' });
  });

  it('adds more than half the balance when staff say so', () => {
    expect(settle(market({ settings: { fund_addition: '100.00' } })).pool.totalValue).toBe('3180.00');
  });

  it('leaves a handler out of the computation, and still settles it at the price', () => {
    // D1 alone: 24,600 − 22,020 + 50.01 = 2,630.01 over 1,000 cwt.
    const without = settle(market({ excludedHandlerIds: ['C1'] }));
    expect(without.pool.ppd).toBe('2.59');
    expect(reportOf(without, 'S1')).toMatchObject({ inPool: false, netDueFund: '-2090.00' });
    expect(amounts(without.fundProof).excluded).toBe('-2090.00');
  });

  it('keeps the announced pool in a revision', () => {
    const adjustments = [
      { source: source(), reportId: 'D1', amount: '500.00', paragraph: '1126.60(f)', reason: 'Audit' },
    ];
    const revised = settleMonth({ ...month(market({ filed: { adjustments } })), announced: result.pool });
    expect(revised.pool).toEqual(result.pool);
    expect(reportOf(revised, 'D1').netDueFund).toBe('1560.00');
    expect(amounts(revised.fundProof).revised).toBe('500.00');
  });

  it('names no plant, handler or reason in the lines that are announced', () => {
    const adjustments = [{ source: source(), reportId: 'D1', amount: '5.00', paragraph: null, reason: 'Audit of D1' }];
    const lines = [uses('D1', [106_000, 4000]), receipt('D1', 'U1', 10_000), uses('S1', 0, 0, [96_000, 4000])];
    const { pool } = settle(market({ lines, filed: { adjustments } }));
    expect(JSON.stringify(pool)).not.toMatch(/D1|S1|U1|H1|C1/);
  });

  it('explains the price, and a change in it, in steps that add up', () => {
    const perCwt = Object.fromEntries(priceSteps(result.pool).map((step) => [step.key, step.perCwt]));
    // Class I is worth 24,600 − 21,920 more than its components.
    expect(perCwt).toMatchObject({
      class1: '1.3400',
      class3: '0.0000',
      other: '-0.0500',
      location: '0.2500',
      fundAddition: '0.0250',
      reserve: '-0.0450',
    });
    const changes = priceChanges(result.pool, settle(market({ excludedHandlerIds: ['C1'] })).pool);
    expect(changes.find(({ key }) => key === 'class1')).toMatchObject({
      before: '1.3400',
      after: '2.6800',
      change: '1.3400',
    });
  });
});

describe('a skim-fat pool', () => {
  it('computes the uniform prices by § 1131.61', () => {
    // Butterfat: (12,120 + 12,000) ÷ 8,000 = 3.015. Skim: 45,739.20 − 24,120 + 500 + 50.01 = 22,169.21 ÷ 1,920 = 11.5465.
    expect(settle(market({ order: 131 })).pool).toMatchObject({
      uniformButterfat: '3.0150',
      totalValue: '22169.21',
      uniformSkim: '11.50',
      uniformPrice: '21.65',
      reserve: '89.21',
      ppd: null,
    });
  });

  it('names what the fund absorbs on unregulated milk', () => {
    const lines = [uses('D1', [106_000, 4000]), receipt('D1', 'U1', 10_000), uses('S1', 0, 0, [96_000, 4000])];
    const result = settle(market({ order: 131, lines }));
    // 22,169.21 + 1,250 + 50 = 23,469.21 ÷ 2,020 = 11.6184. 100 cwt count at 11.57 but are credited at 21.72.
    expect(result.pool).toMatchObject({ uniformSkim: '11.57', uniformPrice: '21.72' });
    expect(amounts(result.fundProof).unregulatedTest).toBe('-1015.00');
    expect(reportOf(result, 'D1').adminAssessment.amount).toBe('44.00');
  });

  it.each([
    ['2018-06', '13.00'],
    ['2018-07', '13.09'],
    ['2019-01', '13.09'],
    ['2019-02', '13.00'],
  ])('prices Florida Class I skim in %s at %s', (when, rate) => {
    const result = settle(market({ order: 6, month: when }));
    expect(reportOf(result, 'D1').valueLines[0].rate).toBe(rate);
    expect(result.pool.uniformButterfat).toBe('3.0150');
  });
});

describe('the extended shelf life adjustment', () => {
  it('applies to marked skim, up to the Class I producer skim', () => {
    const prices = { ...PRICES, advanced: { ...PRICES.advanced, eslAdjustment: '-0.50' } };
    const esl = (otherLb) => {
      const lines = [
        row('D1', 'route', 6000, { esl: true }),
        uses('D1', 4000),
        receipt('D1', 'O1', otherLb, { form: 'packaged' }),
      ];
      return amounts(
        reportOf(settle({ month: '2025-06', prices, deliveries: [milk('D1', 10_000 - otherLb)], lines }), 'D1')
          .valueLines,
      ).esl;
    };
    expect([esl(1000), esl(5000)]).toEqual(['-30.00', '-25.00']);
  });
});
