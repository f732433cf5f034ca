import { claimsOf, COUNTY, distance, findingsWith, fundOf, load, settleCredits } from '../../../test/credit-month';
import { milk, producer, receipt, row, source, transfer, uses } from '../../../test/month';
import { summaryOf } from '../../month';

const { alachuaFl: NEAR, colquittGa: FAR } = COUNTY;

// At 80% of the miles: 100 miles pay 0.64 a hundredweight, and 300 miles 1.92.
const distances = [distance(NEAR, 'D1', 100), distance(FAR, 'D1', 300), distance('S2', 'D1', 200)];
const simple = { loads: [load('D1', NEAR, 1, 50_000)], lines: uses('D1', 50_000), distances };
const withBalance = (balance, finalClaimants = null) => ({ funds: { delivery: { balance, finalClaimants } } });

describe('§ .84(a) and (b): the assessment', () => {
  const market = {
    deliveries: [milk('D1', 96_500, 3_500), milk('S2', 10_000)],
    lines: [uses('D1', [77_200, 2_801], [19_300, 699]), uses('S2', 0, 0, 10_000)],
  };

  it('falls on Class I producer milk, skim and butterfat together, report by report', () => {
    const result = settleCredits({ ...market, settings: { delivery_credit_rate: '0.85' } });
    // 800.01 cwt × 0.85 = 680.0085
    expect(summaryOf(result, 1).reports).toMatchObject({
      D1: { deliveryCreditAssessment: '680.01' },
      S2: { deliveryCreditAssessment: '0.00' },
    });
    expect(fundOf(result).available).toBe('1000680.01');
  });

  it.each([
    [5, '0.60', '0.61'],
    [6, '0.85', '0.86'],
    [7, '0.50', '0.51'],
  ])('may not exceed the rate of order %i', (order, most, above) => {
    const at = (rate) => findingsWith('rate-above-cap', { ...market, order, settings: { delivery_credit_rate: rate } });
    expect(at(most)).toEqual([]);
    expect(at(above)).toMatchObject([{ severity: 'block', message: expect.stringContaining(`§ 100${order}.84(b)`) }]);
  });

  it('is waived by a rate of zero', () => {
    const { obligations } = settleCredits({ ...market, settings: { delivery_credit_rate: '0.00' } });
    expect(obligations.filter(({ fund }) => fund === 'delivery_credit')).toEqual([]);
  });

  it("is at the order's own rate, with a warning, where none is set and nothing is claimed", () => {
    const unset = { ...market, order: 7, settings: { delivery_credit_rate: undefined } };
    expect(fundOf(settleCredits(unset)).assessed).toBe('400.01');
    expect(findingsWith('credit-rate-not-set', unset)).toMatchObject([{ severity: 'warn' }]);
  });

  it('is offset against the credits, and the net is due on the 12th or the 13th as each is moved', () => {
    const result = settleCredits({
      month: '2024-09',
      loads: [load('D1', FAR, 1, 50_000)],
      deliveries: [milk('D2', 10_000)],
      lines: [uses('D1', 50_000), uses('D2', 10_000)],
      distances,
      settings: { delivery_credit_rate: '0.50' },
    });
    // October 12, 2024 was a Saturday and the 14th a holiday. H1: 250.00 − 960.00.
    expect(result.obligations.filter(({ fund }) => fund === 'delivery_credit')).toMatchObject([
      { handlerId: 'H1', amount: '-710.00', due: '2024-10-15', cite: '§ 1006.84(d)(1)' },
      { handlerId: 'H2', amount: '50.00', due: '2024-10-15', cite: '§ 1006.84(b)' },
    ]);
    expect(result.dueDates.fromFund).toBe('2024-10-16');
  });

  it('leaves the pool alone', () => {
    const unclaimed = { ...simple, loads: [load('D1', NEAR, 1, 50_000, { credit: null })] };
    expect(settleCredits({ ...simple, settings: { delivery_credit_rate: '0.85' } }).pool).toEqual(
      settleCredits(unclaimed).pool,
    );
  });

  it('began in March 2024', () => {
    expect(claimsOf(settleCredits({ ...simple, month: '2024-03' }))).toEqual({ 'H1 12001 D1': '320.00' });
    expect(settleCredits({ ...simple, month: '2024-02' }).credits.funds).toEqual([]);
    expect(findingsWith('credit-ineligible', { ...simple, month: '2024-02' })).toMatchObject([
      { severity: 'warn', message: expect.stringContaining('no delivery credit fund in February 2024') },
    ]);
  });
});

describe('§ .84(d): payments', () => {
  // H1 and C1 are due 320.00 each, and H2 960.00.
  const market = (h1Lb = 50_000) => ({
    loads: [load('D1', NEAR, 1, h1Lb), load('D1', NEAR, 1, 50_000, { handlerId: 'C1' }), load('D2', FAR, 1, 50_000)],
    lines: [uses('D1', h1Lb + 50_000), uses('D2', 50_000)],
    distances: [...distances, distance(FAR, 'D2', 300)],
  });
  const paidOf = (result) =>
    Object.fromEntries(fundOf(result).claimants.map(({ handlerId, paid }) => [handlerId, paid]));

  it('(1) pays in full from a fund that holds enough, and keeps the rest', () => {
    const result = settleCredits({ ...market(), carried: withBalance('1600.01') });
    expect(paidOf(result)).toEqual({ C1: '320.00', H1: '320.00', H2: '960.00' });
    expect(fundOf(result).closingBalance).toBe('0.01');
  });

  it("(1) shares a short fund, with the month's assessments, to the cent", () => {
    // 850.02 + 1,500 cwt × 0.10. The exact shares are 200.004, 200.004 and 600.012; the odd cent goes to the lower identifier.
    const result = settleCredits({
      ...market(),
      carried: withBalance('850.02'),
      settings: { delivery_credit_rate: '0.10' },
    });
    expect(paidOf(result)).toEqual({ C1: '200.01', H1: '200.00', H2: '600.01' });
    expect(fundOf(result)).toMatchObject({
      closingBalance: '0.00',
      proration: { stage: 'preliminary', paidPct: '62.5013' },
    });
  });

  it('(1) pays nothing from a fund that audits have overdrawn', () => {
    expect(paidOf(settleCredits({ ...market(), carried: withBalance('-5.00') }))).toEqual({
      C1: '0.00',
      H1: '0.00',
      H2: '0.00',
    });
  });

  it("(2) prorates anew on an adjusted request, which moves every handler's share", () => {
    const first = settleCredits({ ...market(), carried: withBalance('800.00') });
    const adjusted = settleCredits({ ...market(112_500), carried: withBalance('800.00'), announced: first.pool });
    // H1 is now due 720.00, of 2,000.00 in all: 40%.
    expect(paidOf(adjusted)).toEqual({ C1: '128.00', H1: '288.00', H2: '384.00' });
    expect(fundOf(adjusted).proration.stage).toBe('recalculated');
  });

  it('(3) pays an audited claim at the final proration, and moves no other', () => {
    const final = settleCredits({ ...market(), carried: withBalance('1000.02') });
    const audited = settleCredits({
      ...market(112_500),
      carried: withBalance('1000.02', fundOf(final).claimants),
      announced: final.pool,
    });
    // 720.00 × 1,000.02 ÷ 1,600.00 = 450.009
    expect(paidOf(audited)).toEqual({ C1: '200.01', H1: '450.01', H2: '600.01' });
    expect(fundOf(audited)).toMatchObject({ closingBalance: '-250.01', proration: { stage: 'final' } });
  });

  it('(3) pays an audited claim in full where nothing was prorated', () => {
    expect(paidOf(settleCredits({ ...simple, carried: withBalance('0.00', []) }))).toEqual({ H1: '320.00' });
  });

  it('(4) pays the cooperative that delivered the milk or runs the shipping plant, and otherwise the receiver', () => {
    const result = settleCredits({
      loads: [load('D1', NEAR, 1, 10_000, { handlerId: 'C1' }), load('D1', FAR, 1, 10_000)],
      producers: [producer(`F${FAR}`, { countyFips: FAR, cooperativeId: 'C1' })],
      deliveries: [milk('S1', 10_000), milk('S2', 10_000)],
      lines: [
        uses('D1', 40_000),
        ...['S1', 'S2'].map((from) => transfer(from, 'D1', 10_000, {}, { credit: 'delivery' })),
      ],
      distances: [...distances, distance('S1', 'D1', 200)],
    });
    expect(Object.keys(claimsOf(result))).toEqual(['C1 12001 D1', 'C1 S1 D1', 'H1 13071 D1', 'H1 S2 D1']);
  });

  it('(5) tells non-members the rate on their milk, claimed or not', () => {
    const result = settleCredits({
      loads: [
        load('D1', NEAR, 1, 10_000),
        load('D1', FAR, 1, 10_000, { credit: null }),
        load('D1', COUNTY.morganGa, 1, 10_000),
        load('D1', NEAR, 1, 10_000, { producerId: 'member' }),
      ],
      producers: [producer('member', { countyFips: NEAR, cooperativeId: 'C1' })],
      lines: uses('D1', 40_000),
      distances,
      carried: {
        ...withBalance('1.00'),
        unclaimedHauls: [{ countyFips: FAR, plantId: 'D1', miles: '300', differential: '2.50' }],
      },
    });
    expect(fundOf(result).producerRates.map(({ producerId, ratePerCwt }) => [producerId, ratePerCwt])).toEqual([
      ['F12001', '0.64'],
      ['F13071', '1.42'],
      ['F13211', null],
    ]);
  });
});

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

describe('a claim blocks the close', () => {
  it.each([
    ['missing-distance', { distances: [] }, 'from Alachua, FL to D1'],
    ['missing-setting', { settings: { delivery_credit_rate: undefined } }, 'delivery_credit_rate'],
    ['missing-setting', { settings: { delivery_credit_mileage_pct: undefined } }, 'delivery_credit_mileage_pct'],
    ['missing-setting', { carried: withBalance(null) }, 'delivery_credit_balance'],
    ['missing-price', { carried: { mileage: { missing: 'It needs a diesel price.' } } }, 'diesel'],
    ['missing-county', { producers: [producer(`F${NEAR}`)] }, `Producer F${NEAR}`],
    ['missing-differential', { loads: [load('D1', '12003', 1, 50_000)] }, 'Baker, FL'],
  ])('with a %s, by name', (code, lacking, named) => {
    expect(findingsWith(code, { ...simple, ...lacking })).toMatchObject([
      { severity: 'block', message: expect.stringContaining(named) },
    ]);
  });

  it('but not for want of a balance in the month when the fund began', () => {
    expect(fundOf(settleCredits({ ...simple, month: '2024-03', carried: withBalance(null) })).openingBalance).toBe(
      '0.00',
    );
  });

  it('and a month without one needs no diesel price or percentage', () => {
    const lacking = {
      carried: { mileage: { missing: 'None.' } },
      settings: { delivery_credit_mileage_pct: undefined },
    };
    const result = settleCredits({ deliveries: [milk('D1', 1_000)], lines: uses('D1', 1_000), ...lacking });
    expect(fundOf(result)).toMatchObject({ mileageRate: null, paid: '0.00' });
  });
});
