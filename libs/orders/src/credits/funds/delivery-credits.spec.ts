import { claimsOf, COUNTY, distance, findingsWith, fundOf, load, settleCredits } from '../../../test/credit-month';
import { distances, FAR, NEAR, simple } from '../../../test/delivery-market';
import { milk, receipt, row, source, transfer, uses } from '../../../test/month';

describe('§ .84(e): eligible milk', () => {
  const earns = (order, countyFips, counties = []) => {
    const loads = [load('D1', countyFips, 1, 10_000)];
    const month = {
      order,
      loads,
      lines: uses('D1', 10_000),
      distances: [distance(countyFips, 'D1', 100)],
      filed: { counties },
    };
    return fundOf(settleCredits(month)).claims.length > 0;
  };

  it.each([
    ['alachuaFl', [6]],
    ['escambiaFl', [5, 7]],
    ['doolyGa', [5, 6, 7]],
    ['morganGa', [5, 7]],
    ['iredellNc', [5, 7]],
    ['franklinPa', [5]],
    ['hopkinsTx', [7]],
    ['lancasterPa', []],
  ])('(1) a farm in %s earns it in orders %j', (county, orders) => {
    expect([5, 6, 7].filter((order) => earns(order, COUNTY[county]))).toEqual(orders);
  });

  it("(1)(iii) takes in a county that staff add, and follows a correction of the neighbor's marketing area", () => {
    const added = [{ order: 5, countyFips: COUNTY.lancasterPa, list: 'delivery', included: true }];
    expect([5, 7].map((order) => earns(order, COUNTY.lancasterPa, added))).toEqual([true, false]);
    expect(
      earns(5, COUNTY.morganGa, [{ order: 7, countyFips: COUNTY.morganGa, list: 'marketing_area', included: false }]),
    ).toBe(false);
  });

  it('(1) knows Miami-Dade by either code', () => {
    const month = {
      loads: [load('D1', COUNTY.miamiDadeFl, 1, 10_000)],
      lines: uses('D1', 10_000),
      distances: [distance('12025', 'D1', 100)],
    };
    expect(claimsOf(settleCredits(month))).toEqual({ 'H1 12086 D1': '64.00' });
  });

  it.each([
    [
      'at a supply plant',
      { loads: [load('S2', NEAR, 1, 100)], lines: [uses('S2', 100)] },
      'S2 is not a pool distributing plant',
    ],
    ['that is not pooled', { loads: [load('D1', NEAR, 1, 100, { pooled: false })] }, 'not producer milk'],
    [
      'from another order',
      { lines: [receipt('D1', 'O1', 100, { credit: 'delivery' })] },
      'O1 is not a pool supply plant',
    ],
    [
      'from a distributing plant',
      { lines: [transfer('D2', 'D1', 100, {}, { credit: 'delivery' })] },
      'D2 is not a pool supply plant',
    ],
    [
      'as cream',
      { lines: [transfer('S2', 'D1', 100, { form: 'cream' }, { form: 'cream', credit: 'delivery' })] },
      'Only bulk milk',
    ],
    [
      'on the shipper’s line alone',
      { lines: [transfer('S2', 'D1', 100, { credit: 'delivery' }, {})] },
      "receiving plant's line",
    ],
  ])(
    'pays nothing on milk %s, and says why',
    (_what, { loads = [], lines = [] }: Record<string, unknown[]>, reason) => {
      const month = { loads, deliveries: [milk('D1', 1_000)], lines: [uses('D1', 1_000), ...lines], distances };
      expect(claimsOf(settleCredits(month))).toEqual({});
      expect(findingsWith('credit-ineligible', month)).toMatchObject([
        { severity: 'warn', message: expect.stringContaining(reason) },
      ]);
    },
  );

  describe('the same-day reduction', () => {
    const sent = (to, day, pounds, more = {}) =>
      row('D1', 'transfer', pounds, { otherPlantId: to, class: 3, day, ...more });
    const offsets = (lines, more = []) => {
      const result = settleCredits({
        loads: [load('D1', NEAR, 5, 10_000), load('D1', FAR, 5, 10_000), load('D1', FAR, 6, 10_000), ...more],
        deliveries: [milk('S2', 10_000)],
        lines: [uses('D1', 5_000), transfer('S2', 'D1', 10_000, { day: 5, credit: 'delivery' }), ...lines],
        distances: [...distances, distance(COUNTY.morganGa, 'D1', 900)],
      });
      const offset = fundOf(result).claims.filter(({ offsetLb }) => offsetLb !== '0');
      return Object.fromEntries(offset.map(({ handlerId, origin, offsetLb }) => [`${handlerId} ${origin}`, offsetLb]));
    };

    it('takes the most distant load first, from a farm or a plant alike', () => {
      expect(offsets([sent('N1', 5, 24_000)])).toEqual({ 'H1 13071': '10000', 'H1 S2': '10000', 'H1 12001': '4000' });
    });

    it('reaches no other day', () => {
      expect(offsets([sent('N1', 6, 24_000), sent('N1', 7, 1_000)])).toEqual({ 'H1 13071': '10000' });
    });

    it('counts a transfer to a pool supply plant or to another order', () => {
      expect(offsets([transfer('D1', 'S2', 3_000, { day: 6 }), sent('O1', 6, 500)])).toEqual({ 'H1 13071': '3500' });
    });

    it('does not count packages, cream, or a transfer to a distributing plant', () => {
      const others = [
        sent('N1', 5, 900, { form: 'packaged' }),
        sent('N1', 5, 900, { form: 'cream' }),
        transfer('D1', 'D2', 900, { day: 5 }),
      ];
      expect(offsets(others)).toEqual({});
    });

    it('passes over ineligible milk, and breaks a tie by claimant', () => {
      const more = [load('D1', COUNTY.morganGa, 6, 10_000), load('D1', FAR, 6, 1_000, { handlerId: 'C1' })];
      expect(offsets([sent('N1', 6, 1_500)], more)).toEqual({ 'C1 13071': '1000', 'H1 13071': '500' });
    });

    it('warns of a transfer that has no date', () => {
      const month = { ...simple, lines: [uses('D1', 49_000), sent('N1', null, 1_000)] };
      expect(findingsWith('credit-undated', month)).toMatchObject([
        { severity: 'warn', handlerId: 'H1', column: 'date' },
      ]);
    });
  });
});

describe('§ .84(f) and (g): the credit', () => {
  const creditWith = (differential, more = {}) =>
    fundOf(settleCredits({ ...simple, differentials: { [NEAR]: differential }, ...more })).claims[0].line;

  it('(1) is the adjusted miles at the mileage rate, less a gain in Class I price', () => {
    expect(creditWith('2.60')).toMatchObject({
      quantity: '500',
      rate: '0.24',
      amount: '120.00',
      cite: '§ 1006.84(f)(1)',
    });
  });

  it('(1)(iv) adds nothing for a loss in price, and is never negative', () => {
    expect([creditWith('3.40').amount, creditWith('2.00').amount]).toEqual(['320.00', '0.00']);
  });

  it('rounds a line once, and its rate never', () => {
    const loads = [1, 2, 3].map((day) => load('D1', NEAR, day, 101));
    const more = { loads, distances: [distance(NEAR, 'D1', 117)], settings: { delivery_credit_mileage_pct: '85' } };
    // 117 × 85% × 0.008 = 0.7956, on 3.03 cwt = 2.410668. Each day alone would make 0.80.
    expect(creditWith('3.00', more)).toMatchObject({ rate: '0.7956', amount: '2.41' });
  });

  it('(2) measures and prices milk from a supply plant at that plant, by a distance either way', () => {
    const lines = [uses('D1', 10_000), transfer('S1', 'D1', 10_000, { credit: 'delivery' })];
    const result = settleCredits({ deliveries: [milk('S1', 10_000)], lines, distances: [distance('D1', 'S1', 200)] });
    // 200 × 80% × 0.008 − (3.00 − 2.50) = 0.78
    expect(fundOf(result)).toMatchObject({
      claims: [{ line: { amount: '78.00', cite: '§ 1006.84(f)(2)' } }],
      rejected: [],
    });
  });

  it.each([
    ['74', 1],
    ['75', 0],
    ['95', 0],
    ['96', 1],
  ])('(g) has %s percent of the miles raise %i findings', (pct, count) => {
    expect(
      findingsWith('percentage-out-of-range', { ...simple, settings: { delivery_credit_mileage_pct: pct } }),
    ).toHaveLength(count);
  });
});

describe('§ .84(i): disallowance', () => {
  const disallowing = (more) => ({
    loads: [load('D1', NEAR, 1, 50_000), load('D1', FAR, 1, 50_000), load('D1', FAR, 1, 50_000, { handlerId: 'C1' })],
    lines: uses('D1', 150_000),
    distances,
    filed: {
      disallowances: [{ source: source(), handlerId: 'H1', plantId: null, origin: null, reason: 'Backhauls', ...more }],
    },
  });
  const dueOf = (month) => fundOf(settleCredits(month)).claimants.map(({ handlerId, due }) => `${handlerId} ${due}`);

  it("takes away the handler's credit on the movements named, and no one else's", () => {
    expect(dueOf(disallowing({ origin: FAR }))).toEqual(['C1 960.00', 'H1 320.00']);
    expect(dueOf(disallowing({ plantId: 'D1' }))).toEqual(['C1 960.00', 'H1 0.00']);
  });

  it('warns the office alone where it matches no claim', () => {
    const [finding] = findingsWith('disallowance-unmatched', disallowing({ plantId: 'D2' }));
    expect(finding.severity).toBe('warn');
    expect(finding.handlerId).toBeUndefined();
  });
});
