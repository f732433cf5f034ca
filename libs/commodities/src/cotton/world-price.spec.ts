import { cottonWorldPrice } from './world-price';

const DAYS = ['friday', 'monday', 'tuesday', 'wednesday', 'thursday'];
const row = (growth, cents, days = DAYS, shipment = 'single') => ({
  growth,
  shipment,
  ...Object.fromEntries(days.map((day) => [day, cents])),
});
const sheet = (prices, days = DAYS, shipment = 'single') =>
  prices.map((cents, n) => row(`g${n}`, cents, days, shipment));

// A Far East price of 82 and an adjusted world price of 60.
const week = {
  costsToMarketCents: '20',
  baseLoanCents: '52',
  middlingLoanCents: '54',
  quotes: sheet([99, 80, 81, 82, 83, 84]),
};
const run = (input) => cottonWorldPrice.run({ ...week, ...input });
const coarse = { loanCents: '50', quotes: sheet([75, 76, 77, 90]) };
const fine = { loanCents: '57', quotes: sheet([83, 84, 85, 99]) };

describe('the Far East and adjusted world prices', () => {
  it('averages the five lowest growths, less costs to market and the quality difference', () => {
    expect(run({})).toMatchObject({ farEastCents: '82.00', adjustedWorldPriceCents: '60.00' });
    expect(run({}).follows).toContain('before the July 2025 act');
  });

  it('picks the five each day', () => {
    // Friday's five sum to 396 and the other days' to 410.
    expect(run({ quotes: [...week.quotes, row('cheap', 70, ['friday'])] }).farEastCents).toBe('81.44');
  });

  it('uses what quotes there are', () => {
    const answer = run({ quotes: [row('a', 80, ['friday', 'monday']), row('b', 82, ['monday'])] });
    expect(answer.steps[0]).toMatchObject({ value: '80.67', cite: '§ 1427.25(a)(1), (a)(4)' });
  });

  it("needs CCC's figure only in a week with no quotes", () => {
    expect(() => run({ quotes: [] })).toThrow('bestAvailableCents: is required');
    expect(run({ quotes: [], bestAvailableCents: '75' }).adjustedWorldPriceCents).toBe('53.00');
    expect(run({ bestAvailableCents: '75' }).farEastCents).toBe('82.00');
  });

  it('uses forward quotes only by leave, and only to make up five growths', () => {
    const forward = sheet([60, 61, 62, 63, 74, 69], DAYS, 'forward');
    const farEast = (current, allowForward) =>
      run({ quotes: [...sheet(current, DAYS, 'current'), ...forward], allowForward }).farEastCents;
    expect(farEast([80, 81, 82, 83, 84], true)).toBe('82.00');
    expect(farEast([80, 81, 82, 83], false)).toBe('81.50');
    expect(farEast([80, 81, 82, 83], true)).toBe('79.00');
  });

  it('passes over a forward row on the days that it has no quote', () => {
    const quotes = [row('a', 80, DAYS, 'current'), row('b', 74, ['monday'], 'forward')];
    expect(run({ quotes, allowForward: true }).farEastCents).toBe('79.00');
  });

  it("takes the Secretary's further deduction, down to zero", () => {
    expect(run({ furtherAdjustmentCents: '1.25' }).adjustedWorldPriceCents).toBe('58.75');
    expect(run({ furtherAdjustmentCents: '61' }).adjustedWorldPriceCents).toBe('0.00');
  });

  it('refuses a repeated growth, and a premium given for a loan rate', () => {
    expect(() => run({ quotes: [row('a', 80), row('a', 81, DAYS, 'current')] })).toThrow('a is given more than once');
    expect(() => run({ middlingLoanCents: '2.40' })).toThrow('middlingLoanCents');
  });
});

describe('coarse and fine count', () => {
  it("is the market's difference less the loan schedule's", () => {
    expect(run({ coarse, fine })).toMatchObject({ coarseCountCents: '2.00', fineCountCents: '1.00' });
  });

  it("has the shape of USDA's announcement of 2024-01-26: no coarse count, and a fine count for each crop", () => {
    // The adjustments are published; the quotes and loan rates behind them are made up.
    const quotes = sheet(['84.52', '84.52', '84.52']);
    expect(run({ coarse: { ...coarse, loanCents: '45' } }).coarseCountCents).toBe('0.00');
    expect(['57.00', '57.25'].map((loanCents) => run({ fine: { quotes, loanCents } }).fineCountCents)).toEqual([
      '0.48',
      '0.73',
    ]);
  });

  it('passes over a day with fewer than three growths', () => {
    const quotes = [row('a', 75), row('b', 76), row('c', 77, DAYS.slice(0, 3))];
    expect(run({ coarse: { ...coarse, quotes, previousCents: '9' } }).coarseCountCents).toBe('2.00');
  });

  it('carries the latest adjustment over a week with fewer than three such days', () => {
    const quotes = sheet([83, 84, 85], DAYS.slice(0, 2));
    expect(run({ fine: { ...fine, quotes, previousCents: '0.38' } }).fineCountCents).toBe('0.38');
    expect(() => run({ fine: { ...fine, quotes } })).toThrow('fine.previousCents: is required');
  });
});

describe('a particular bale', () => {
  const best = { color: 'white', grade: 'strict-middling', leaf: 2, staple: 36 };
  const price = (premiumCents, classification?) =>
    run({ coarse, fine, bale: { premiumCents, classification } }).baleCents;

  it.each([
    ['white', 'good-middling', 6],
    ['white', 'strict-middling', 6],
    ['white', 'middling', 6],
    ['white', 'strict-low-middling', 6],
    ['white', 'low-middling', 5],
    ['light-spotted', 'good-middling', 5],
    ['light-spotted', 'strict-middling', 5],
    ['light-spotted', 'middling', 5],
    ['light-spotted', 'strict-low-middling', 4],
    ['spotted', 'good-middling', 2],
    ['spotted', 'strict-middling', 2],
  ])('%s %s is coarse past leaf %i or under 1 1/16 inch', (color, grade, leaf) => {
    expect(price('0', { color, grade, leaf, staple: 34 })).toBe('60.00');
    expect(price('0', { color, grade, leaf: leaf + 1, staple: 34 })).toBe('58.00');
    expect(price('0', { color, grade, leaf, staple: 33 })).toBe('58.00');
  });

  it('is coarse in any other grade', () => {
    expect(price('-3', { ...best, color: 'spotted', grade: 'middling' })).toBe('55.00');
    expect(price('-3', { ...best, color: 'tinged' })).toBe('55.00');
  });

  it("is fine only above Middling's premium", () => {
    expect([price('2', best), price('2.05', best)]).toEqual(['62.00', '61.05']);
  });

  it('takes neither adjustment without a classification, and stops at zero', () => {
    expect([price('5'), price('-5'), price('-70')]).toEqual(['65.00', '55.00', '0.00']);
  });

  it('is refused when its adjustment cannot be worked out', () => {
    expect(() => run({ bale: { premiumCents: '5', classification: best } })).toThrow('fine: is required');
  });
});
