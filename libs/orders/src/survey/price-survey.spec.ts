import { priceSurveyCalculator } from './calculator';

// Made-up sales, on Wednesday, March 5, 2025.
const sold = { id: '1', date: '2025-03-05', pounds: '1000', price: '2.0000' };
const PLAIN = {
  block: { ...sold, product: 'block', grade: 'a', color: '7', madeOn: '2025-02-25' },
  barrel: { ...sold, product: 'barrel', grade: 'extra', color: 'white', madeOn: '2025-02-25', moisturePct: '35' },
  butter: { ...sold, product: 'butter', grade: 'aa', package: 'box_68lb' },
  whey: { ...sold, product: 'whey', grade: 'extra', package: 'tote', madeOn: '2025-02-25' },
  nonfat_dry_milk: { ...sold, product: 'nonfat_dry_milk', grade: 'a', package: 'bag_50lb', madeOn: '2025-02-25' },
};
const survey = (...sales) => priceSurveyCalculator.run({ sales });

describe('the price survey', () => {
  it.each([
    ['block', { madeOn: '2025-03-01' }, { madeOn: '2025-03-02' }, '(a)(4)'],
    ['block', { madeOn: '2025-02-03' }, { madeOn: '2025-02-02' }, '(a)(4)'],
    ['block', { color: '6' }, { color: '5' }, '(a)(6)(i)'],
    ['block', { color: '8' }, { color: 'white' }, '(a)(6)(i)'],
    ['block', { grade: 'wisconsin_state_brand' }, { grade: 'b' }, '(a)(5)(i)'],
    ['block', { package: 'block_40lb' }, { package: 'other' }, '(a)(2)'],
    ['block', { traits: [] }, { traits: ['for_aging'] }, '(a)(3)(i)'],
    ['barrel', { moisturePct: '37.7' }, { moisturePct: '37.71' }, '(a)(3)(ii)'],
    ['barrel', { color: 'White' }, { color: '7' }, '(a)(6)(ii)'],
    ['barrel', { priceSetOn: '2025-02-04' }, { priceSetOn: '2025-02-03' }, '(a)(8)'],
    ['butter', { butterfatPct: '80' }, { butterfatPct: '79.9' }, '(b)(1)'],
    ['butter', { madeOn: '2023-01-01' }, { grade: 'a' }, '(b)(2)'],
    ['butter', { package: 'box_25kg' }, { package: 'tote' }, '(b)(3)'],
    ['butter', {}, { traits: ['unsalted'] }, '(b)(4)'],
    ['whey', { madeOn: '2024-09-06' }, { madeOn: '2024-09-05' }, '(c)(2)'],
    ['whey', {}, { grade: 'a' }, '(c)(3)'],
    ['whey', {}, { traits: ['hygroscopic'] }, '(c)(1)'],
    ['nonfat_dry_milk', { grade: 'extra' }, { traits: ['fortified'] }, '(d)(1)'],
    ['nonfat_dry_milk', { package: 'tanker' }, { traits: ['high_heat'] }, '(d)(5)'],
  ])('counts %s with %j and not with %j', (product, counts, fails, paragraph) => {
    const { weeks, rejected } = survey({ ...PLAIN[product], ...counts }, { ...PLAIN[product], ...fails, id: '2' });
    expect(weeks).toMatchObject([{ product, sales: 1, pounds: '1000' }]);
    expect(rejected).toMatchObject([{ id: '2', reasons: [{ cite: `§ 1170.8${paragraph}` }] }]);
  });

  it.each(Object.keys(PLAIN))('gives every reason for leaving out a sale of %s', (product) => {
    const traits = ['intra_company', 'resale', 'organic', 'premium_assisted', 'faith_supervised_premium'];
    const { weeks, rejected } = survey({ ...PLAIN[product], traits });
    expect(weeks).toEqual([]);
    expect(rejected[0].reasons).toHaveLength(5);
  });

  it('weights prices by pounds, in weeks that end on Saturday', () => {
    const { weeks } = survey(
      { ...PLAIN.butter, date: '2025-03-02' },
      { ...PLAIN.butter, date: '2025-03-08', pounds: '2000', price: '2.1000' },
      { ...PLAIN.butter, date: '2025-03-09' },
    );
    expect(weeks).toMatchObject([
      { weekEnding: '2025-03-08', pounds: '3000', price: '2.0667' },
      { weekEnding: '2025-03-15', pounds: '1000', price: '2.0000' },
    ]);
  });

  it('adjusts barrels to 38% moisture as USDA did for the week ending May 24, 2025', () => {
    const { weeks } = survey({ ...PLAIN.barrel, price: '1.9268', moisturePct: '34.77', pounds: '14431052' });
    expect(weeks).toMatchObject([{ priceAsSold: '1.9268', moisturePct: '34.77', price: '1.8314' }]);
  });

  it("adjusts by the week's average moisture, net of packaging", () => {
    const { weeks } = survey(PLAIN.barrel, {
      ...PLAIN.barrel,
      pounds: '3000',
      moisturePct: '37',
      packagingCost: '0.04',
    });
    // 7,880 ÷ 4,000 = 1.97, at 36.5% moisture: 1.97 × 62 ÷ 63.5.
    expect(weeks).toMatchObject([{ priceAsSold: '1.9700', moisturePct: '36.50', price: '1.9235' }]);
  });

  it('refuses a sale that cannot be judged', () => {
    expect(() => survey({ ...PLAIN.barrel, moisturePct: undefined })).toThrow('sales[0].moisturePct: is needed');
    expect(() => survey({ ...PLAIN.barrel, moisturePct: '0.35' })).toThrow('must be a percentage');
    expect(() => survey({ ...PLAIN.barrel, moisturePct: 'wet' })).toThrow('sales[0].moisturePct');
    expect(() => survey({ ...PLAIN.whey, madeOn: '2025-03-06' })).toThrow('must not be after the sale');
  });
});
