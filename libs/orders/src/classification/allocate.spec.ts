import {
  amounts,
  findingsOf,
  milk,
  plant,
  PRICES,
  receipt,
  reportOf,
  row,
  settle,
  source,
  table,
  uses,
} from '../../test/month';

// D1 uses 6,000 lb of skim in Class I, 2,000 in II, 1,000 in III and 1,000 in IV. Producer milk makes up its receipts.
function plantWith(otherLb, lines, more = {}) {
  return { deliveries: [milk('D1', 10_000 - otherLb)], lines: [uses('D1', 6000, 2000, 1000, 1000), ...lines], ...more };
}
const allocated = (otherLb, lines, more) => table(settle(plantWith(otherLb, lines, more)), 'D1');
const valued = (otherLb, lines, more) => amounts(reportOf(settle(plantWith(otherLb, lines, more)), 'D1').valueLines);

describe('§ 1000.43(d)', () => {
  it('assigns reconstituted milk to Class I before any step, and what does not fit to (3)(i)', () => {
    const steps = allocated(6500, [receipt('D1', null, 6500, { form: 'nonfluid', class: 1 })]);
    expect(steps).toMatchObject({ '43d': [6000, 0, 0, 0], '3i': [0, 0, 0, 500], producer: [0, 2000, 1000, 500] });
  });

  it('charges nonfluid products the step from Class IV, less a dollar', () => {
    // 10 cwt × (23.15 − 19.19), and 10 cwt × 1.00.
    const lines = valued(1000, [receipt('D1', null, 1000, { form: 'nonfluid', class: 1 })]);
    expect(lines).toMatchObject({ otherSource: '39.60', reconstitutionCredit: '-10.00' });
  });

  it('prices concentrate by where it came from', () => {
    const from = (plantId) => valued(1000, [receipt('D1', plantId, 1000, { form: 'concentrated', class: 1 })]);
    // Unregulated: 10 cwt × (22.65 at U1 − 19.69).
    expect(from('U1')).toMatchObject({ 'unregulated.milk.U1': '29.60' });
    expect(from('E1')).toMatchObject({ otherSource: '39.60' });
    for (const plantId of ['U1', 'O1']) expect(from(plantId)).not.toHaveProperty('otherSource');
    expect(from('E1')).not.toHaveProperty('reconstitutionCredit');
  });
});

describe('§ 1000.44(a)', () => {
  it('(1) takes packaged inventory and receipts from Class I', () => {
    const steps = allocated(600, [
      row('D1', 'opening_inventory', 100, { form: 'packaged' }),
      receipt('D1', 'O1', 200, { form: 'packaged' }),
      receipt('D1', 'U1', 300, { form: 'packaged', offset: true }),
    ]);
    expect(steps).toMatchObject({ 1: [600, 0, 0, 0], producer: [5400, 2000, 1000, 1000] });
  });

  it('(1)(ii) leaves the packaged inventory of a newly pooled plant to step (7)', () => {
    const steps = allocated(100, [row('D1', 'opening_inventory', 100, { form: 'packaged' })], {
      carried: { newlyPooledPlantIds: ['D1'] },
    });
    expect(steps[7]).toEqual([0, 0, 0, 100]);
  });

  it('(1)(iv) and (2) pass their excess to (3)(vi)', () => {
    const steps = allocated(8700, [
      receipt('D1', 'O1', 6400, { form: 'packaged' }),
      receipt('D1', null, 2300, { form: 'nonfluid', class: 2 }),
    ]);
    expect(steps).toMatchObject({ 1: [6000, 0, 0, 0], 2: [0, 2000, 0, 0], '3vi': [0, 0, 0, 700] });
  });

  it('(3) takes its parts in order, each from Class IV up', () => {
    const steps = allocated(4500, [
      receipt('D1', null, 900, { origin: 'other_market' }),
      receipt('D1', 'PH1', 900),
      receipt('D1', 'E1', 900),
      receipt('D1', null, 900, { origin: 'unapproved' }),
      receipt('D1', null, 900, { form: 'nonfluid' }),
    ]);
    expect(steps).toMatchObject({
      '3i': [0, 0, 0, 900],
      '3ii': [0, 0, 800, 100],
      '3iii': [0, 700, 200, 0],
      '3iv': [0, 900, 0, 0],
      '3v': [500, 400, 0, 0],
    });
  });

  it("(3)(i) shares Class I pro rata, and other order cream's share is not priced", () => {
    // 1,000 lb reach Class I; three fifths of them are nonfluid: 6 cwt × 3.96.
    const lines = valued(5000, [
      receipt('D1', null, 3000, { form: 'nonfluid' }),
      receipt('D1', 'O1', 2000, { form: 'cream' }),
    ]);
    expect(lines.otherSource).toBe('23.76');
  });

  it('(4) grants a request as far as the lower classes go; the rest goes on to (8)', () => {
    expect(allocated(4500, [receipt('D1', 'U1', 4500, { class: 3 })])).toMatchObject({
      4: [0, 2000, 1000, 1000],
      8: [500, 0, 0, 0],
    });
  });

  it('(5) takes what exceeds 125% of Class I, and (8) shares the rest', () => {
    // 7,500 − 7,000 of producer milk leaves room for 500. Then 500 × 6,000 ÷ 7,500 = 400.
    expect(allocated(3000, [receipt('D1', 'U1', 3000)])).toMatchObject({
      5: [0, 500, 1000, 1000],
      8: [400, 100, 0, 0],
    });
  });

  it('(6) grants a request, and (9) takes the rest', () => {
    expect(allocated(4500, [receipt('D1', 'O1', 4500, { class: 4 })])).toMatchObject({
      6: [0, 2000, 1000, 1000],
      9: [500, 0, 0, 0],
    });
  });

  it("(7) takes inventory from Class IV up, and charges each class the step from last month's Class IV", () => {
    const inventory = [row('D1', 'opening_inventory', 4500)];
    expect(allocated(4500, inventory)[7]).toEqual([500, 2000, 1000, 1000]);
    // 5 × 5.15, 20 × 1.89, 10 × 1.69
    expect(valued(4500, inventory)).toMatchObject({
      'inventory.1': '25.75',
      'inventory.2': '37.80',
      'inventory.3': '16.90',
    });
  });

  it('(8) first offsets milk shipped back to the same plant', () => {
    // Class I is 6,300 with the shipment: 7,875 − 7,000 leaves 875 after (5). 300 net out; 575 × 6,000 ÷ 7,575 = 455.4.
    const lines = [receipt('D1', 'U1', 3300), row('D1', 'transfer', 300, { otherPlantId: 'U1' })];
    expect(allocated(3000, lines)).toMatchObject({
      5: [0, 425, 1000, 1000],
      '8net': [300, 0, 0, 0],
      8: [455, 120, 0, 0],
    });
  });

  it('(8) gives Class I to the nearest plant first, and asks for the distance when it matters', () => {
    // Of 600 lb, 100 go at (5), 50 from each. Of the 500 left, 500 × 6,000 ÷ 7,500 = 400 are Class I.
    const twoPlants = (distances) => ({
      deliveries: [milk('D1', 7000)],
      lines: [uses('D1', 6000, 1600), receipt('D1', 'U1', 300), receipt('D1', 'U2', 300)],
      filed: { distances: distances.map(([origin, miles]) => ({ source: source(), origin, plantId: 'D1', miles })) },
    });
    const { valueLines } = reportOf(
      settle(
        twoPlants([
          ['U1', '90'],
          ['U2', '40'],
        ]),
      ),
      'D1',
    );
    const quantities = valueLines
      .filter(({ key }) => key.startsWith('unregulated'))
      .map(({ key, quantity }) => [key, quantity]);
    expect(quantities).toEqual([
      ['unregulated.milk.U1', '1.5'],
      ['unregulated.milk.U2', '2.5'],
    ]);
    expect(findingsOf(twoPlants([['U1', '90']]))[0]).toMatchObject({
      code: 'missing-distance',
      message: expect.stringContaining('U2 to D1'),
    });
  });

  it("(9) uses the lower of the market's Class I share and the plant's", () => {
    const lines = [receipt('D1', 'O1', 2000)];
    expect(allocated(2000, lines)[9]).toEqual([800, 0, 200, 1000]);
    expect(allocated(2000, lines, { settings: { class1_estimate_skim_pct: '75' } })[9]).toEqual([1200, 0, 0, 800]);
  });

  it('(9) needs the estimate only for a plant that has such milk', () => {
    const settings = { class1_estimate_skim_pct: undefined, class1_estimate_butterfat_pct: undefined };
    expect(allocated(0, [], { settings }).producer).toEqual([6000, 2000, 1000, 1000]);
    const [finding] = findingsOf(plantWith(2000, [receipt('D1', 'O1', 2000)], { settings }));
    expect(finding).toMatchObject({ severity: 'block', message: expect.stringContaining('class1_estimate_skim_pct') });
  });

  it('(9) takes only the excess over milk shipped back', () => {
    const steps = allocated(2000, [receipt('D1', 'O1', 2500), row('D1', 'transfer', 500, { otherPlantId: 'O1' })]);
    expect(steps).toMatchObject({ '42b': [500, 0, 0, 0], 9: [800, 0, 200, 1000] });
  });

  it('counts a plant pooled under another order as an other order plant', () => {
    const plants = [plant('X1', 'supply', { handlerId: 'H2', order: 32 })];
    expect(allocated(2000, [receipt('D1', 'X1', 2000)], { plants })[9]).toEqual([800, 0, 200, 1000]);
  });

  it('(11) takes overage from Class IV up, and charges it at class prices', () => {
    expect(allocated(1500, [])).toMatchObject({ 11: [0, 0, 500, 1000], producer: [6000, 2000, 500, 0] });
    expect(valued(1500, [])).toMatchObject({ 'overage.3.skim': '47.60', 'overage.4.skim': '90.00' });
  });

  it('(b) takes butterfat through the steps by itself', () => {
    const result = settle({
      deliveries: [milk('D1', 9000, 300)],
      lines: [uses('D1', [9000, 390], 0, 0, [1000, 10]), receipt('D1', 'PH1', [1000, 100])],
    });
    expect(table(result, 'D1')['3iv']).toEqual([0, 0, 0, 1000]);
    expect(table(result, 'D1', 'butterfatLb')['3iv']).toEqual([90, 0, 0, 10]);
  });
});

describe('§ 1000.43(b)', () => {
  const shrinkage = (description, reportId = 'D1') => table(settle(description), reportId).shrinkage;

  it('allows 2% in the lowest-priced class, and takes the rest from Class I down', () => {
    expect(shrinkage({ deliveries: [milk('D1', 10_000)], lines: [uses('D1', 300, 9000)] })).toEqual([300, 200, 0, 200]);
  });

  it('counts plant weights and bulk receipts at 1.5%, diversions off farm weights at 0.5%, and takes off transfers', () => {
    const { shrinkageAllowance } = reportOf(
      settle({
        deliveries: [
          milk('D1', 10_000),
          milk('D1', 20_000, 0, { basis: 'plant' }),
          milk('N1', 4000, 0, { basis: 'plant', divertedFrom: 'D1' }),
          milk('N1', 5000, 0, { divertedFrom: 'D1' }),
        ],
        lines: [
          uses('D1', 30_000),
          receipt('D1', 'O1', 2000),
          receipt('D1', null, 7000, { origin: 'unapproved' }),
          row('D1', 'transfer', 6000, { otherPlantId: 'N1', class: 3 }),
          row('D1', 'diversion', 9000, { otherPlantId: 'N1', class: 3 }),
        ],
      }),
      'D1',
    );
    expect(shrinkageAllowance.skimLb).toBe(String(200 + 300 + 20 + 30 - 90));
  });

  it('allows a cooperative 0.5% off farm weights', () => {
    const lines = [row('C1', 'diversion', 9900, { otherPlantId: 'N1', class: 3 })];
    expect(shrinkage({ deliveries: [milk('N1', 10_000, 0, { basis: 'plant' })], lines }, 'C1')).toEqual([0, 0, 50, 50]);
  });

  it('follows the lowest-priced class, even when that is Class I', () => {
    const description = { deliveries: [milk('D1', 10_000)], lines: [uses('D1', 0, 9800), row('D1', 'dumped', 100)] };
    const prices = { ...PRICES, class2: '24.00', class3: '24.00', class4: '23.16' };
    expect(table(settle({ ...description, prices }), 'D1').gross).toEqual([200, 9800, 0, 0]);
    expect(table(settle({ ...description, prices: { ...prices, class4: '23.15' } }), 'D1').gross).toEqual([
      0, 9800, 0, 200,
    ]);
  });
});
