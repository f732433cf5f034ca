import { claimsOf, COUNTY, distance, findingsWith, fundOf, load, settleCredits } from '../../../test/credit-month';
import { LOW, milk, plant, receipt, row, transfer, uses } from '../../../test/month';
import { springMonths, springShipmentsFrom } from './spring';

const FARM = COUNTY.lancasterPa;
const credit = 'transportation';
const distances = [distance(FARM, 'D1', 500), distance('O2', 'D1', 600)];
const fromFarm = { order: 5, loads: [load('D1', FARM, 1, 50_000, { credit })], lines: uses('D1', 50_000), distances };
const fromPlant = (order) => ({
  order: 5,
  deliveries: [milk('D1', 10_000)],
  plants: [plant('O2', 'supply', { handlerId: 'H2', order, countyFips: LOW })],
  lines: [uses('D1', 60_000), receipt('D1', 'O2', 50_000, { credit, day: 1 })],
  distances,
});
const claims = (month) => claimsOf(settleCredits(month), credit);
const isPaid = (month) => Object.keys(claims(month)).length > 0;

describe('§ .81: the assessment', () => {
  const unclaimed = { deliveries: [milk('D1', 50_000)], lines: uses('D1', 50_000) };

  it.each([
    [5, '2024-03', '150.00'],
    [7, '2024-03', '300.00'],
    [5, '2024-02', '75.00'],
    [7, '2024-02', '150.00'],
  ])('of order %i in %s is at its own rate where no lower one is set', (order, month, amount) => {
    const { obligations } = settleCredits({
      ...unclaimed,
      order,
      month,
      settings: { transportation_credit_rate: undefined },
    });
    expect(obligations.filter(({ fund }) => fund === 'transportation_credit')).toMatchObject([
      { handlerId: 'H1', amount },
    ]);
  });

  it('is refused above a rate whose text is held, and queried above one that is recalled', () => {
    const severityIn = (month) =>
      findingsWith('rate-above-cap', {
        ...unclaimed,
        order: 5,
        month,
        settings: { transportation_credit_rate: '0.31' },
      })[0].severity;
    expect([severityIn('2024-03'), severityIn('2024-02')]).toEqual(['block', 'warn']);
  });

  it('starts a fund with no opening balance empty, and says so', () => {
    const month = {
      ...fromFarm,
      settings: { transportation_credit_rate: '0.30' },
      carried: { funds: { delivery: { balance: '9.00' } } },
    };
    expect(fundOf(settleCredits(month), credit).claimants).toEqual([
      { handlerId: 'H1', due: '1700.00', paid: '150.00' },
    ]);
    expect(findingsWith('credit-fund-starts-empty', month)).toMatchObject([
      { message: expect.stringContaining('transportation_credit_balance') },
    ]);
  });

  it('is not made in Florida', () => {
    expect(fundOf(settleCredits({ ...fromFarm, order: 6 }), credit)).toBeUndefined();
  });
});

describe('§ .82(a) and (b): the season', () => {
  const paidMonths = (year, settings = {}, months = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]) =>
    months.filter((month) => isPaid({ ...fromFarm, month: `${year}-${String(month).padStart(2, '0')}`, settings }));

  it('is July to January, and had February too before the 2024 amendments', () => {
    expect(paidMonths(2025)).toEqual([1, 7, 8, 9, 10, 11, 12]);
    expect(paidMonths(2024, {}, [1, 2, 3])).toEqual([1, 2]);
  });

  it('may be extended to February or June, and to no other month', () => {
    const settings = { transportation_credit_extended: 'yes' };
    expect(paidMonths(2025, settings, [2, 6])).toEqual([2, 6]);
    expect(findingsWith('extension-not-allowed', { ...fromFarm, month: '2025-04', settings })).toMatchObject([
      { severity: 'block' },
    ]);
  });

  it('(a)(4) pays a cooperative for the milk that it delivered', () => {
    expect(claims({ ...fromFarm, loads: [load('D1', FARM, 1, 50_000, { credit, handlerId: 'C1' })] })).toEqual({
      'C1 42071 D1': '1700.00',
    });
  });
});

describe('§ .82(c): eligible milk', () => {
  it("(1) comes from a plant of any other order but the neighbor's", () => {
    expect([33, 6, 7].map((order) => isPaid(fromPlant(order)))).toEqual([true, true, false]);
    expect([5, 33].map((order) => isPaid({ ...fromPlant(order), order: 7 }))).toEqual([false, true]);
  });

  it('(2)(ii) comes from no farm in either marketing area', () => {
    const from = (fips) => ({
      ...fromFarm,
      loads: [load('D1', fips, 1, 50_000, { credit })],
      distances: [distance(fips, 'D1', 500)],
    });
    expect([COUNTY.iredellNc, COUNTY.morganGa, COUNTY.alachuaFl].map((fips) => isPaid(from(fips)))).toEqual([
      false,
      false,
      true,
    ]);
  });

  const spring = (producerDays, pooledLb) => [{ producerId: `F${FARM}`, producerDays, pooledLb, productionLb: '1000' }];

  it.each([
    [45, '1000', true],
    [46, '500', true],
    [46, '501', false],
  ])('(2)(i) with %i days and %s of 1,000 lb pooled in the spring: %s', (days, pooledLb, paid) => {
    expect(isPaid({ ...fromFarm, filed: { springShipments: spring(days, pooledLb) } })).toBe(paid);
  });

  it('(2)(iii) follows a revised production standard', () => {
    const settings = { transportation_credit_production_pct: '60' };
    expect(isPaid({ ...fromFarm, filed: { springShipments: spring(92, '600') }, settings })).toBe(true);
  });

  it("takes staff's figures for the spring before the book's own", () => {
    const carried = { springShipments: spring(92, '1000') };
    expect(isPaid({ ...fromFarm, carried })).toBe(false);
    expect(isPaid({ ...fromFarm, carried, filed: { springShipments: spring(92, '400') } })).toBe(true);
  });

  it('warns where the book lacks the spring, or clears a farm on its count of pickups alone', () => {
    const warnings = (springShipments) =>
      findingsWith('spring-unproven', { ...fromFarm, carried: { springShipments } }).length;
    expect([null, spring(3, '1000'), spring(92, '500'), []].map(warnings)).toEqual([1, 1, 0, 0]);
  });

  it('looks back to the last March to May, and counts its pooled days once', () => {
    expect([springMonths('2025-02')[0], springMonths('2025-06')[0]]).toEqual(['2024-03', '2025-03']);
    const shipped = [
      {
        order: 5,
        month: '2024-03',
        deliveries: [milk('D1', 100, 0, { days: 0b0111 }), milk('D2', 100, 0, { days: 0b1100 })],
      },
      {
        order: 5,
        month: '2024-04',
        deliveries: [milk('D1', 100, 0, { days: 2 ** 30 }), milk('N1', 50, 0, { pooled: false })],
      },
      { order: 33, month: '2024-05', deliveries: [milk('D1', 400)] },
    ];
    expect(springShipmentsFrom(5, shipped)).toEqual([
      { producerId: 'P1', producerDays: 5, pooledLb: '300', productionLb: '750' },
    ]);
  });
});

describe('§ .82(d): the credit', () => {
  it('(1) is reduced by the day’s transfers to nonpool plants, but not to supply plants', () => {
    const market = fromPlant(33);
    const sent = [
      row('D1', 'transfer', 60_000, { otherPlantId: 'N1', class: 3, day: 1 }),
      transfer('D1', 'S2', 5_000, { day: 1 }),
    ];
    // The plant's 50,000 lb from 600 miles go first, then 10,000 lb of the farm's: 400 cwt × 3.40.
    expect(claims({ ...market, loads: fromFarm.loads, lines: [...market.lines, ...sent] })).toEqual({
      'H1 42071 D1': '1360.00',
      'H1 O2 D1': '0.00',
    });
  });

  it('(2) pays every mile from a plant, less the gain in Class I price', () => {
    // 500 cwt × (600 × 0.008 − 0.50)
    expect(claims(fromPlant(33))).toEqual({ 'H1 O2 D1': '2150.00' });
  });

  it('(3) leaves out 15% of the miles from a farm, and left out 85 miles before March 2024', () => {
    const differentials = { [FARM]: '2.90' };
    // 500 cwt × (425 × 0.008 − 0.10), and × (415 × 0.008 − 0.10)
    expect(claims({ ...fromFarm, differentials })).toEqual({ 'H1 42071 D1': '1650.00' });
    expect(claims({ ...fromFarm, differentials, month: '2024-01' })).toEqual({ 'H1 42071 D1': '1610.00' });
  });

  it('(3)(viii) lets the percentage be set from 5 to 25', () => {
    const at = (pct) => ({ ...fromFarm, settings: { transportation_credit_unpaid_miles_pct: pct } });
    expect(claims(at('25'))).toEqual({ 'H1 42071 D1': '1500.00' });
    expect(['4', '5', '26'].map((pct) => findingsWith('percentage-out-of-range', at(pct)).length)).toEqual([1, 0, 1]);
  });

  it('is not paid beside a delivery credit on the same milk, § .84(e)(1)(iv)', () => {
    const county = COUNTY.franklinPa;
    const loads = [load('D1', county, 1, 10_000, { credit }), load('D1', county, 2, 40_000)];
    const { credits } = settleCredits({ ...fromFarm, loads, distances: [distance(county, 'D1', 500)] });
    expect(credits.funds.map(({ kind, claims: [claim] }) => [kind, claim.claimedLb])).toEqual([
      ['delivery', '40000'],
      ['transportation', '10000'],
    ]);
  });
});
