import { distance, findingsWith, settleCredits } from '../../../test/credit-month';
import { amounts, HIGH, LOW, milk, plant, receipt, reportOf, row, transfer, uses } from '../../../test/month';
import { summaryOf } from '../../month';

const settle = (month) => settleCredits({ order: 30, ...month });
const creditsOf = (result, reportId) =>
  amounts(reportOf(result, reportId).valueLines.filter(({ key }) => key.startsWith('credit.')));

describe('§ 1030.55(a): the transportation credit', () => {
  // Half of D1's milk is Class I, so 200 cwt of the transfer are eligible. S1 is 50 cents below D1.
  const market = (miles, more = {}) => ({
    order: 30,
    deliveries: [milk('D1', 60_000), milk('S1', 40_000)],
    lines: [uses('D1', 50_000, 50_000), transfer('S1', 'D1', 40_000)],
    distances: miles ? [distance('S1', 'D1', miles)] : [],
    ...more,
  });
  const creditAt = (miles, more = {}) => creditsOf(settle(market(miles, more)), 'D1')['credit.transportation.S1'];

  it('goes to the receiving plant: 0.28 cents a mile, less the gain in Class I price', () => {
    // 200 × (300 × 0.0028 − 0.50)
    expect(creditAt(300)).toBe('-68.00');
    expect(Object.keys(creditsOf(settle(market(300)), 'S1'))).toEqual(['credit.assembly.D1']);
  });

  it('(2) stops at 400 miles', () => {
    expect([creditAt(400), creditAt(900)]).toEqual(['-124.00', '-124.00']);
  });

  it('(4) and (5) adds nothing for a loss in price, and is never a charge', () => {
    expect(creditAt(100, { plants: [plant('S1', 'supply', { handlerId: 'C1', countyFips: HIGH })] })).toBe('-56.00');
    expect(creditAt(100)).toBe('0.00');
  });

  it('(d) blocks the close without the distance, unless no distance could earn anything', () => {
    expect(findingsWith('missing-distance', market(null))).toMatchObject([
      { severity: 'block', reportId: 'D1', message: expect.stringContaining('from plant S1 to D1') },
    ]);
    expect(findingsWith('missing-distance', market(null, { differentials: { [LOW]: '1.88' } }))).toEqual([]);
    expect(
      findingsWith('missing-distance', market(null, { lines: [uses('D1', 0, 100_000), transfer('S1', 'D1', 40_000)] })),
    ).toEqual([]);
  });

  it('is not earned on diverted milk, which still earns the assembly credit', () => {
    const result = settle({
      deliveries: [milk('D1', 40_000, 0, { divertedFrom: 'S1' })],
      lines: [uses('D1', 40_000), receipt('D1', 'S1', 40_000), row('S1', 'diversion', 40_000, { otherPlantId: 'D1' })],
    });
    expect([creditsOf(result, 'D1'), creditsOf(result, 'S1')]).toEqual([{}, { 'credit.assembly.D1': '-32.00' }]);
  });
});

describe('§ 1030.55(b) and (c)(5): the assembly credit', () => {
  const market = {
    deliveries: [
      milk('D1', 50_000),
      milk('D1', 30_000, 0, { handlerId: 'C1' }),
      milk('S2', 20_000),
      milk('N1', 9_000, 0, { divertedFrom: 'D1' }),
    ],
    lines: [
      uses('D1', 75_000, 25_000),
      transfer('S2', 'D1', 20_000),
      row('D1', 'diversion', 9_000, { otherPlantId: 'N1', class: 3 }),
    ],
    distances: [distance('S2', 'D1', 100)],
  };

  it('is 8 cents on Class I use, shared by what each supplier physically brought', () => {
    // Three quarters of 500, 300 and 200 cwt. The cooperative has a report for nothing but its credit.
    expect(summaryOf(settle(market), 1).reports).toMatchObject({
      D1: { assemblyCredit: '30.00', transportationCredit: '42.00' },
      C1: { assemblyCredit: '18.00', value: '-18.00', netDueFund: '-18.00' },
      S2: { assemblyCredit: '12.00', transportationCredit: '0.00' },
    });
  });

  it('comes out of the pool, § 1030.60(k)', () => {
    expect(amounts(settle(market).pool.valueLines)).toMatchObject({
      'credit.assembly': '-60.00',
      'credit.transportation': '-42.00',
    });
  });

  it('is not paid at a supply plant, or in another order', () => {
    expect(settle({ deliveries: [milk('S2', 10_000)], lines: uses('S2', 10_000) }).credits.plantCredits).toEqual([]);
    expect(settle({ ...market, order: 32 }).credits.plantCredits).toEqual([]);
  });
});

describe('§ 1030.55(c): eligible milk', () => {
  // D1 has 80,000 lb of routes, and 200,000 lb from producers.
  const eligibleCwt = (lines, class2Lb, deliveries = []) => {
    const result = settle({
      deliveries: [milk('D1', 200_000), ...deliveries],
      lines: [uses('D1', 80_000, class2Lb), ...lines],
      distances: [distance('D1', 'D2', 1)],
    });
    return result.credits.plantCredits.find(({ reportId, kind }) => reportId === 'D1' && kind === 'assembly').line
      .quantity;
  };

  it('(1) leaves out packaged opening inventory, and takes in closing', () => {
    const inventories = [
      row('D1', 'opening_inventory', 5_000, { form: 'packaged' }),
      row('D1', 'closing_inventory', 2_000, { form: 'packaged' }),
    ];
    expect(eligibleCwt(inventories, 123_000)).toBe('770');
  });

  it('(2) leaves out packaged receipts from pool and nonpool plants', () => {
    const packaged = [
      transfer('D2', 'D1', 4_000, { form: 'packaged' }),
      receipt('D1', 'O1', 3_000, { form: 'packaged' }),
    ];
    expect(eligibleCwt(packaged, 127_000, [milk('D2', 4_000)])).toBe('730');
  });

  it('(3) leaves out bulk milk shipped as Class I, but not packages', () => {
    const shipped = [
      row('D1', 'transfer', 6_000, { otherPlantId: 'N1' }),
      row('D1', 'transfer', 1_000, { otherPlantId: 'N1', form: 'packaged' }),
      transfer('D1', 'D2', 3_000),
      uses('D2', 3_000),
    ];
    expect(eligibleCwt(shipped, 110_000)).toBe('810');
  });

  it('(4) leaves out other order bulk milk as far as it is Class I', () => {
    // The plant is 32% Class I, below the market's 40%: 16,000 lb.
    expect(eligibleCwt([receipt('D1', 'O1', 50_000)], 170_000)).toBe('640');
  });

  it('(5) assigns no more than was received', () => {
    expect(creditsOf(settle({ deliveries: [milk('D1', 10_000)], lines: uses('D1', 12_000) }), 'D1')).toEqual({
      'credit.assembly.D1': '-8.00',
    });
  });
});
