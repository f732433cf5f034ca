import { orderRules, shippedPrices } from '@milkpool/orders';
import { advancedPriceAnnouncement, classPriceAnnouncement, poolAnnouncement, withheldComputation } from '..';
import { milk, uses } from '../../../orders/test/month';
import { addCents, centsOf } from '../../test/read-back';
import { rowsOf, settled } from '../../test/settled';

// 10,000 lb of Class I at the base zone, as much at 50 cents below it, and 20,000 lb of Class III there.
const market = (order: number) =>
  settled({
    order,
    deliveries: [milk('D1', 9600, 400), milk('D2', 9600, 400), milk('S1', 19_200, 800)],
    lines: [uses('D1', [9600, 400]), uses('D2', [9600, 400]), uses('S1', 0, 0, [19_200, 800])],
  }).closed;

const pricesIn = async (document) =>
  Object.fromEntries((await rowsOf(document, /./)).map((row) => [row.item, row.dollars]));

describe('the price announcements', () => {
  const october = shippedPrices('2024-10');

  it("give the Class I prices of the order's base zone", async () => {
    // USDA announced a base Class I price of 23.17, with skim at 10.82 and butterfat at 3.6366. Dallas adds 3.00.
    expect(
      await pricesIn(advancedPriceAnnouncement(orderRules(126, '2024-10'), '2024-10', october.advanced, '3.00')),
    ).toMatchObject({
      'Class I price, at 3.5% butterfat': '26.17',
      'Class I skim milk price': '13.82',
      'Class I butterfat price': '3.6666',
      'Class II nonfat solids price': '1.1733',
    });
  });

  it('give all eleven prices of § 1000.53(a), or ten in an order without a somatic cell adjustment', async () => {
    const midwest = await pricesIn(classPriceAnnouncement(orderRules(30, '2024-10'), october));
    expect(midwest).toMatchObject({ 'Protein price': '3.3238', 'Somatic cell adjustment rate': '0.00112' });
    expect(Object.keys(midwest)).toHaveLength(11);
    expect(Object.keys(await pricesIn(classPriceAnnouncement(orderRules(51, '2024-10'), october)))).toHaveLength(10);
  });
});

describe('the pool announcement', () => {
  it.each([126, 6])('has a computation that adds up at every subtotal in order %i', async (order) => {
    const rows = (await rowsOf(poolAnnouncement(market(order), 3), /^Computation/)).filter((row) => row.value);
    const sums = rows.filter((row) => row.row !== 'line');
    expect(sums).toHaveLength(4);
    for (const sum of sums) {
      const above = rows.slice(0, rows.indexOf(sum)).filter((row) => row.row === 'line');
      expect(addCents(above.map((row) => centsOf(row.value)))).toBe(centsOf(sum.value));
    }
  });

  it('shows Class I at the base zone, and location as one line', async () => {
    const rows = await rowsOf(poolAnnouncement(market(126), 3), /^Computation/);
    expect(rows.filter((row) => row.group === 'Class I')).toMatchObject([
      { item: 'Producer milk', pounds: '20000' },
      { pounds: '19200', rate: '13.00', value: '2496.00' },
      { pounds: '800', rate: '3.0300', value: '2424.00' },
      { item: 'Class I location adjustments', value: '-50.00' },
    ]);
    // (4,870 + 4,384 − 8,768 + 150) ÷ 400 cwt = 1.59, less 4 cents.
    expect(rows.at(-1)).toMatchObject({ item: 'Producer price differential', rate: '1.55', value: '620.00' });
  });

  it('gives utilization, tests and zones, and names no handler or plant', async () => {
    const document = poolAnnouncement(market(126), 3);
    expect((await rowsOf(document, /^Utilization/)).map((row) => row.percent)).toEqual([
      '50.00',
      '0.00',
      '50.00',
      '0.00',
      '100.00',
    ]);
    expect(await rowsOf(document, /^Average tests/)).toMatchObject([
      { butterfat_pct: '4.00', protein_pct: '3.20', nonfat_solids_pct: '9.60' },
    ]);
    expect((await rowsOf(document, /by zone/)).map((row) => row.ppd)).toEqual(['1.55', '1.05']);
    expect(JSON.stringify(document)).not.toMatch(/\b[DSHC][12]\b/);
  });

  it('withholds pounds and values from a pool of two handlers', async () => {
    const published = poolAnnouncement(market(126), 2);
    expect(await pricesIn(published)).toMatchObject({ 'Producer price differential (PPD)': '1.55' });
    expect(JSON.stringify(published)).not.toMatch(/40000|20000|620\.00/);
    expect(JSON.stringify(withheldComputation(market(126)))).toMatch(/Not for publication.*620\.00/);
  });
});
