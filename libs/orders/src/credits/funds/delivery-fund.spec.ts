import { claimsOf, COUNTY, distance, findingsWith, fundOf, load, settleCredits } from '../../../test/credit-month';
import { distances, FAR, NEAR, simple, withBalance } from '../../../test/delivery-market';
import { milk, producer, transfer, uses } from '../../../test/month';
import { summaryOf } from '../../month';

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
