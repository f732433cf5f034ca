import { amounts, findingsOf, LOW, milk, plant, receipt, row, settle, uses } from '../../../test/month';
import { election, emptyRegulation } from '../../../test/regulation';
import { summaryOf } from '../../month';
import { orderRules } from '../../rules';

// Plant R1 sells 100,000 lb on routes, 40,000 of it in the marketing area. The pool around it is announced first:
//   order 126: 1,000 cwt of skim in Class I; (13,000.00 − 8,332.50 − 2,000.10) / 1,000 − 0.04 gives a PPD of 2.62
//   order 131: half in Class I and half in IV; skim 10.96 and butterfat 3.015 give a uniform price of 21.13
const HALF = [96_500, 3_500];
const MARKETS = {
  126: { deliveries: [milk('D1', 100_000)], lines: uses('D1', 100_000) },
  131: { deliveries: [milk('D1', 193_000, 7_000)], lines: uses('D1', HALF, 0, 0, HALF) },
};
const ANNOUNCED = { 126: settle(MARKETS[126]).pool, 131: settle({ order: 131, ...MARKETS[131] }).pool };

const NO_DIFFERENTIAL = '99003';
const route = (lb = 100_000, inAreaLb = '40000') => row('R1', 'route', lb, { inAreaLb });
const farm = (skim, butterfat = 0) => milk('R1', skim, butterfat, { handlerId: 'H2', producerId: 'F1' });

function describeMonth({
  order = 126,
  countyFips = 'base',
  lines = [route()],
  deliveries = [],
  elected = [],
  ...more
}) {
  const { baseCountyFips } = orderRules(order, '2025-03');
  return {
    order,
    plants: [plant('R1', 'partially_regulated', { handlerId: 'H2', countyFips })],
    deliveries: [...MARKETS[order].deliveries, ...deliveries],
    lines: [...MARKETS[order].lines, ...lines],
    filed: { regulation: { elections: elected } },
    differentials: { [baseCountyFips]: '3.00', [LOW]: '2.50', '99002': '3.50', [NO_DIFFERENTIAL]: '0.00' },
    announced: ANNOUNCED[order],
    ...more,
  };
}

const billed = (description = {}) => settle(describeMonth(description)).partiallyRegulated[0];
const codesOf = (description) =>
  findingsOf(describeMonth(description))
    .filter(({ reportId }) => reportId === 'R1')
    .map(({ severity, code }) => `${severity} ${code}`);

describe('§ 1000.76(a)', () => {
  it('(2) charges Class I less Class III less the PPD, due on the 25th, and assesses by the date of § .71', () => {
    const result = settle(describeMonth({}));
    // 400 cwt × (23.15 − 19.69 − 2.62), and 400 cwt × 0.04
    expect(result.obligations.filter(({ basis }) => basis === 'partially_regulated')).toMatchObject([
      { handlerId: 'H2', fund: 'producer_settlement', amount: '336.00', due: '2025-04-25', byReport: { R1: '336.00' } },
      { handlerId: 'H2', fund: 'administrative', amount: '16.00', due: '2025-04-16', cite: '§ 1000.85(d)' },
    ]);
    expect(summaryOf(result, 1).partiallyRegulated).toMatchObject({ R1: { option: 'a', dueFund: '336.00' } });
  });

  it('keeps the plant and its farm milk out of the pool', () => {
    expect(settle(describeMonth({ deliveries: [farm(100_000)], announced: null })).pool).toEqual(ANNOUNCED[126]);
  });

  it.each([
    [126, LOW, '336.00'], // (22.65 − 19.69) − 2.12
    [126, NO_DIFFERENTIAL, '184.00'], // (20.15 − 19.69) − 0, since the PPD there is −0.38
    [131, 'base', '808.00'], // 23.15 − 21.13
    [131, NO_DIFFERENTIAL, '384.00'], // 20.15 − 19.19, the Class IV price, since the uniform price there is 18.13
  ])('(2) and (3) price order %i at county %s, with their floors', (order, countyFips, amount) => {
    expect(billed({ order, countyFips }).amount).toBe(amount);
  });

  it('charges nothing where the PPD is the higher', () => {
    expect(billed({ announced: { ...ANNOUNCED[126], ppd: '3.50' } }).amount).toBe('0.00');
  });

  it('(1)(i) subtracts regulated Class I milk, as its shipper classified it', () => {
    const lines = [
      route(),
      row('D1', 'transfer', 5_000, { otherPlantId: 'R1' }),
      row('D1', 'transfer', 7_000, { otherPlantId: 'R1', class: 2 }),
      row('D1', 'transfer', 900, { otherPlantId: 'R1', form: 'cream' }),
      row('C1', 'diversion', 6_000, { otherPlantId: 'R1', class: 1 }),
      receipt('R1', 'D1', 12_000),
      receipt('R1', 'O1', 4_000, { form: 'packaged' }),
      receipt('R1', 'O1', 3_000, { class: 3 }),
    ];
    const deliveries = [milk('R1', 6_000)];
    expect(billed({ lines, deliveries })).toMatchObject({ unpricedLb: '25000', amount: '210.00' });
    const elected = [election('a', { offsetElsewhereLb: '10000' })];
    expect(billed({ lines, deliveries, elected }).unpricedLb).toBe('35000');
  });

  it('(1)(ii) subtracts nonpool milk only where it is offset, and never goes below zero', () => {
    const lines = (lb) => [route(), receipt('R1', 'U1', lb, { offset: true }), receipt('R1', 'U2', 9_000)];
    expect(billed({ lines: lines(10_000) }).adminAssessment.amount).toBe('12.00');
    expect(billed({ lines: lines(50_000) })).toMatchObject({ unpricedLb: '0', amount: '0.00' });
  });

  const reconstituted = [
    route(),
    receipt('R1', null, 25_000, { form: 'nonfluid', class: 1 }),
    receipt('R1', null, 8_000, { form: 'nonfluid', inAreaLb: '5000' }),
  ];

  it('(1)(iii) and (4) charge reconstituted milk from Class IV, a dollar less if labeled, and still assess it', () => {
    const { lines, adminAssessment } = billed({ lines: reconstituted });
    // 250 cwt × 0.84; 40% of 250 cwt × (23.15 − 1.00 − 19.19); 50 cwt × 3.96
    expect(amounts(lines)).toEqual({ routes: '210.00', labeled: '296.00', unlabeled: '198.00' });
    expect(adminAssessment.amount).toBe('16.00');
  });

  it('gives way to (d), which pays the order that priced the ingredients', () => {
    const under = (ingredientOrder) =>
      billed({ lines: reconstituted, elected: [election('a', { ingredientOrder, ingredientClass1Price: '21.95' })] });
    // 150 cwt × (21.95 − 19.19)
    expect(under(30)).toMatchObject({ amount: '210.00', owedElsewhere: { order: 30, line: { amount: '414.00' } } });
    expect(under(126)).toMatchObject({ amount: '624.00', owedElsewhere: null });
  });
});

describe('§ 1000.76(b)', () => {
  const paid = (grossPayments, more = {}) => [election('b', { grossPayments, ...more })];

  it('(1) values the milk under § .60, and (2) takes off what was paid', () => {
    const { lines, amount } = billed({
      deliveries: [farm(120_000)],
      lines: [route(90_000), row('R1', 'used', 30_000, { class: 3 })],
      elected: paid('14000', { otherFundPayments: '100', supplyPlantValue: '900', supplyPlantPayments: '850' }),
    });
    expect(amounts(lines)).toEqual({
      'class1.skim': '11700.00',
      'class3.protein': '2500.00',
      'class3.otherSolids': '600.00',
      somaticCells: '0.00',
      supplyPlantValue: '900.00',
      grossPayments: '-14000.00',
      supplyPlantPayments: '-850.00',
      otherFundPayments: '-100.00',
    });
    expect(amount).toBe('750.00');
  });

  it('refunds nothing to a plant that paid more', () => {
    expect(billed({ deliveries: [farm(100_000)], elected: paid('13500') }).amount).toBe('0.00');
  });

  it('(1)(i) keeps regulated milk in the class that it had', () => {
    const { lines } = billed({
      order: 131,
      deliveries: [farm(100_000)],
      lines: [
        route(),
        row('R1', 'used', 30_000, { class: 4 }),
        row('D1', 'transfer', 20_000, { otherPlantId: 'R1' }),
        receipt('R1', 'D1', 20_000, { class: 4 }),
        receipt('R1', 'O1', 10_000, { class: 4 }),
      ],
      elected: paid('0'),
    });
    expect(amounts(lines)).toMatchObject({ 'class1.skim': '10400.00', 'class4.skim': '1800.00' });
  });

  it("(1)(i) takes a cooperative's diverted milk as a receipt, not as the plant's own", () => {
    const { lines } = billed({
      order: 131,
      deliveries: [farm(70_000), milk('R1', 30_000)],
      lines: [route(), row('C1', 'diversion', 30_000, { otherPlantId: 'R1' }), receipt('R1', 'C1', 30_000)],
      elected: paid('9000'),
    });
    expect(amounts(lines)).toEqual({ 'class1.skim': '9100.00', grossPayments: '-9000.00' });
  });

  const shipping = (more = {}) => ({
    order: 131,
    deliveries: [farm(100_000)],
    lines: [
      route(74_000),
      receipt('R1', 'O1', 4_000),
      row('R1', 'transfer', 30_000, { otherPlantId: 'O1', form: 'packaged' }),
    ],
    elected: paid('0', more),
  });

  it("(1)(ii) prices Class I transfers beyond regulated receipts at the other order's uniform price", () => {
    expect(amounts(billed(shipping({ otherOrderUniformPrice: '20.00' })).lines)).toMatchObject({
      'class1.skim': '13000.00',
      'transfers.otherOrder.skim': '-3380.00',
      'transfers.otherOrder': '5200.00',
    });
    expect(codesOf(shipping())).toEqual(['block missing-price']);
  });

  it("(1)(ii) takes a pool plant's allocation, and this order's uniform price at the plant", () => {
    const { lines } = billed({
      order: 131,
      countyFips: LOW,
      deliveries: [farm(100_000)],
      lines: [
        route(90_000),
        row('R1', 'transfer', 10_000, { otherPlantId: 'D1', form: 'packaged' }),
        receipt('D1', 'R1', 10_000, { form: 'packaged', offset: true }),
      ],
      elected: paid('0'),
    });
    // 100 cwt leave Class I skim at 12.50, and enter at 21.13 − 0.50.
    expect(amounts(lines)).toMatchObject({ 'transfers.pool.skim': '-1250.00', 'transfers.pool': '2063.00' });
  });
});

describe('§ 1000.76(c)', () => {
  it.each([
    ['21.90', '500.00'],
    ['24.00', '0.00'],
  ])("charges Class I less the State's price of %s, on reconstituted milk too", (statePrice, amount) => {
    const lines = [route(), receipt('R1', null, 25_000, { form: 'nonfluid', class: 1 })];
    expect(billed({ lines, elected: [election('c', { statePrice })] }).amount).toBe(amount);
  });

  it("warns when last month's State price is not renewed", () => {
    const qualification = { ...emptyRegulation.qualification, statePooledPlantIds: ['R1'] };
    expect(codesOf({ carried: { qualification } })).toEqual(['warn missing-state-price']);
  });
});

describe('its report', () => {
  it.each([
    ['warn partially-regulated-unreported', []],
    ['warn missing-in-area', [route(100_000, null)]],
    ['warn receipt-not-shipped', [route(), receipt('R1', 'D1', 500)]],
    ['block unknown-plant', [route(), receipt('R1', 'X9', 500)]],
  ])('may %s', (finding, lines) => {
    expect(codesOf({ lines })).toEqual([finding]);
  });
});
