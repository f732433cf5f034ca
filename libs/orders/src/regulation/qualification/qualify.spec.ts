import { findingsOf, milk, month, plant, producer, receipt, row, source, uses } from '../../../test/month';
import { emptyRegulation } from '../../../test/regulation';
import { Directory } from '../../month';
import { qualify } from './qualify';
import { Standards } from './standards';
import { touchBaseSeasonBefore } from './touch-base';

/** The results under one standard, as `subject outcome missedByLb`. */
function results(standard, { facts = {}, ...description }) {
  const { filed, rules, month: when } = month(description);
  const { order } = rules;
  const directory = new Directory(filed, order);
  return qualify({ ...filed, order, month: when, directory, facts: { ...emptyRegulation.qualification, ...facts } })
    .filter((test) => test.standard === standard)
    .map(({ subject, outcome, missedByLb }) => [subject, outcome, missedByLb].join(' ').trim());
}

const byCooperative = (plantId, lb, more = {}) => milk(plantId, lb, 0, { handlerId: 'C1', ...more });
const diverted = (from, to, lb, more = {}) => milk(to, lb, 0, { divertedFrom: from, ...more });
const shipped = (from, to, lb, more = {}) => row(from, 'transfer', lb, { otherPlantId: to, ...more });

describe('the standards', () => {
  // Route, in-area, shipping, cooperative plant, touch-base, first delivery, diversion, delivery, repooling.
  it.each([
    [1, '2025-08', '25 25 10 1 90'],
    [1, '2025-09', '25 25 20 1 80'],
    [5, '2025-02', '50 25 50 60 1 25'],
    [7, '2025-12', '50 25 50 60 1 35'],
    [6, '2025-02', '50 25 60 60 10 25'],
    [6, '2025-06', '50 25 60 60 10 40'],
    [6, '2025-07', '50 25 60 60 10 20'],
    [30, '2025-03', '15 25 10 1 90 10 135'],
    [32, '2025-07', '25 25 20 35 1 0 80 20 125'],
    [32, '2025-08', '25 25 25 35 1 0 75 25 125'],
    [33, '2025-03', '30 25 40 30 2 0 60 120'],
    [33, '2025-08', '30 25 40 35 2 0 50 115'],
    [33, '2025-11', '30 25 40 40 2 0 50 115'],
    [51, '2025-04', '25 25 10 1 90 10 125'],
    [124, '2025-03', '25 25 20 20 3 80'],
    [126, '2025-03', '25 25 50 30 1 50'],
    [131, '2025-03', '25 25 50 35 1 50'],
  ] as const)('of order %i in %s are %s', (order, when, figures) => {
    const standards = new Standards(order, when, []).all(null).filter(({ standard }) => standard !== 'diversion_area');
    expect(standards.map(({ value }) => value).join(' ')).toBe(figures);
  });

  it("take a handler's own change before a later general one", () => {
    const change = (fromMonth, handlerId, value) =>
      ({ source: source(), standard: 'shipping_pct', fromMonth, handlerId, value, reason: 'Asked' }) as const;
    const changes = [change('2025-02', null, '30'), change('2025-01', null, '40'), change('2024-01', 'H1', null)];
    const standards = new Standards(126, '2025-03', changes);
    expect(['H1', 'H2'].map((id) => standards.find('shipping_pct', id)?.value)).toEqual([null, '30']);
  });
});

describe('§ .7', () => {
  const deliveries = [milk('D1', 80_000), diverted('D1', 'N1', 50_000)];
  const received = [receipt('D1', 'U1', 20_000), receipt('D1', 'U1', 9_000, { form: 'concentrated', class: 2 })];

  it.each([
    [20_000, 'D1 met'],
    [19_999, 'D1 failed 1'],
  ])('(a) counts routes of %i lb and packaged transfers against what was physically received', (lb, result) => {
    const lines = [...received, row('D1', 'route', lb), shipped('D1', 'O1', 5_000, { form: 'packaged' })];
    expect(results('route_pct', { deliveries, lines })).toEqual([result]);
  });

  it.each([
    ['10000', 'D1 met'],
    ['9000', 'D1 failed 1000'],
    [null, 'D1 not_tested'],
  ])('(a) tests %s lb in the marketing area', (inAreaLb, result) => {
    expect(results('in_area_pct', { deliveries, lines: [row('D1', 'route', 40_000, { inAreaLb })] })).toEqual([result]);
  });

  it('(b) asks no in-area sales of an extended shelf life plant', () => {
    const description = { deliveries, lines: [row('D1', 'route', 40_000, { inAreaLb: '0', esl: true })] };
    expect([results('route_pct', description), results('in_area_pct', description)]).toEqual([['D1 met'], []]);
  });

  it('(e) tests a unit as one plant', () => {
    const description = {
      deliveries: [milk('D2', 60_000), milk('S2', 40_000)],
      lines: [uses('D2', 24_000), uses('S2', 0, 40_000)],
      facts: { units: ['D2', 'S2'].map((plantId) => ({ unitId: 'A', plantId })) },
    };
    expect([results('route_pct', description), results('shipping_pct', description)]).toEqual([
      ['Unit A failed 1000'],
      [],
    ]);
  });

  // S2 handles 100,000 lb: it transfers 2,000 to D1, diverts 38,000 there, and sends 500 to PH1 and 5,000 to O1.
  it.each([
    [126, 'S2 failed 48000'],
    [1, 'S2 met'],
    [33, 'S2 failed 15000'], // 2,500, and diversions of nine times that
    [51, 'S2 failed 5500'], // 2,500, and as much to O1 as to D1
  ])('(c) counts the shipments that order %i allows', (order, result) => {
    const description = {
      order,
      deliveries: [milk('S2', 62_000), diverted('S2', 'D1', 38_000)],
      lines: [shipped('S2', 'D1', 2_000), shipped('S2', 'PH1', 500), shipped('S2', 'O1', 5_000)],
    };
    expect(results('shipping_pct', description)).toEqual([result]);
  });

  it.each([
    [126, 30_000, 'cooperative_plant_pct', 'S1 met'],
    [126, 29_000, 'shipping_pct', 'S1 failed 35000'],
    [30, 8_000, 'shipping_pct', 'S1 met'],
    [51, 8_000, 'shipping_pct', 'S1 failed 7000'],
  ])("(c) and (d) of order %i weigh a cooperative's %i lb of deliveries", (order, lb, standard, result) => {
    const members = [byCooperative('S1', 70_000), byCooperative('D1', lb)];
    const producers = [producer('P1', { cooperativeId: 'C1' })];
    expect(results(standard, { order, deliveries: members, producers, lines: uses('S1', 0, 0, 70_000) })).toEqual([
      result,
    ]);
  });
});

describe('§ .13', () => {
  // In a month of 31 days, each of these farms makes 1,000 lb a day.
  const farm = (producerId, atPoolPlant, more = {}) => [
    byCooperative('D1', atPoolPlant, { producerId, ...more }),
    byCooperative('N1', 31_000 - atPoolPlant, { producerId }),
  ];

  it("asks ten days' production in Florida, in one result for the report", () => {
    const deliveries = [farm('A', 10_000), farm('B', 9_999), farm('C', 20_000, { pooled: false })].flat();
    expect(results('touch_base_days', { order: 6, deliveries })).toEqual(['C1 failed 32001']);
  });

  it('asks it outside the season only of those who missed it, in the Mideast', () => {
    const description = { order: 33, deliveries: [farm('A', 1_999), farm('B', 0)].flat() };
    expect(results('touch_base_days', { ...description, month: '2025-08' })).toEqual(['C1 failed 60001']);
    expect(results('touch_base_days', { ...description, facts: { missedTouchBaseIds: ['A'] } })).toEqual([
      'C1 failed 29001',
    ]);
    expect(touchBaseSeasonBefore(33, '2025-03')).toEqual(['2024-08', '2024-09', '2024-10', '2024-11']);
    expect(touchBaseSeasonBefore(32, '2025-12').join(' ')).toBe('2025-01 2025-02 2025-08 2025-09 2025-10 2025-11');
  });

  it("asks a day's production or 40,000 lb of a new producer in the Southwest", () => {
    const large = [
      byCooperative('D1', 40_000, { producerId: 'L' }),
      byCooperative('N1', 3_000_000, { producerId: 'L' }),
    ];
    const deliveries = [farm('Old', 0), farm('A', 1_000), farm('B', 999), large].flat();
    const facts = { monthBefore: { handlers: [], newProducerIds: ['A', 'B', 'L'] } };
    expect(results('first_delivery_days', { deliveries, facts })).toEqual(['C1 failed 30001']);
    expect(results('first_delivery_days', { deliveries })).toEqual(['C1 not_tested']);
  });

  it.each([
    [126, 100_000, 'C1 met'],
    [126, 110_000, 'C1 failed 10000'], // 50% of all, so as much as was received
    [6, 41_000, 'C1 failed 1000'], // 40% of what was received
    [5, 30_000, 'C1 failed 2000'], // 35% of the 80,000 with no transportation credit
    [124, 410_000, 'C1 failed 10000'], // 80% of all, so four times what was received
  ])('limits a cooperative of order %i that diverts %i lb', (order, lb, result) => {
    const received = [byCooperative('D1', 80_000), byCooperative('D1', 20_000, { credit: 'transportation' })];
    expect(results('diversion_pct', { order, deliveries: [...received, byCooperative('N1', lb)] })).toEqual([result]);
  });

  it.each([
    [126, ['D2 failed 10000']],
    [131, ['H2 met']],
  ])("limits an operator of order %i, leaving out a cooperative's milk", (order, expected) => {
    const deliveries = [
      milk('D2', 10_000),
      byCooperative('D2', 90_000),
      diverted('D2', 'N1', 20_000),
      milk('S2', 50_000),
    ];
    expect(results('diversion_pct', { order, deliveries })).toEqual(expected);
  });

  it("keeps the Upper Midwest's diversions in its area, and a tenth at distributing plants", () => {
    const counties = { N1: '26103', N2: '26081', N3: '55025' };
    const description = {
      order: 30,
      plants: Object.entries(counties).map(([id, countyFips]) => plant(id, 'nonpool', { countyFips })),
      deliveries: [byCooperative('D1', 7_000), ...Object.keys(counties).map((id) => byCooperative(id, 31_000))],
    };
    expect(results('diversion_area', description)).toEqual(['C1 failed 31000']);
    expect(results('delivery_pct', description)).toEqual(['C1 failed 3000']);
  });

  it.each([
    [30, '2025-03', 'C1 met'], // 135,000 + 5,000
    [30, '2025-04', 'C1 failed 10000'], // 125,000 + 5,000
    [33, '2025-04', 'C1 failed 20000'], // 115,000 + 5,000
    [32, '2025-04', 'C1 met'], // 125,000 + 25,000
  ])('(f) caps repooling in order %i, %s', (order, when, result) => {
    const description = { order, month: when, deliveries: [byCooperative('D1', 25_000), byCooperative('N1', 115_000)] };
    const handlers = [{ handlerId: 'C1', pooledLb: '100000', toDistributingLb: '20000' }];
    const facts = { monthBefore: { handlers, newProducerIds: [] } };
    expect(results('repooling_pct', { ...description, facts })).toEqual([result]);
    expect(results('repooling_pct', description)).toEqual(['C1 not_tested']);
  });
});

it('warns once of a report whose producers fail, with its figures, and says nothing of what it cannot test', () => {
  const farms = Array.from({ length: 12 }, (_, index) => byCooperative('N1', 1_000, { producerId: `F${10 + index}` }));
  const findings = findingsOf({
    order: 131,
    deliveries: [byCooperative('D1', 100_000), ...farms],
    lines: [uses('D1', 100_000), row('C1', 'diversion', 12_000, { otherPlantId: 'N1', class: 3 })],
  });
  expect(findings.filter(({ code }) => code.startsWith('pooling'))).toEqual([
    {
      severity: 'warn',
      code: 'pooling-touch-base-days',
      reportId: 'C1',
      handlerId: 'C1',
      message: expect.stringMatching(
        /§ 1131.13\(d\)\(1\): C1 diverted 12,000 lb from 12 producers .* F19 and 2 others/,
      ),
    },
  ]);
});
