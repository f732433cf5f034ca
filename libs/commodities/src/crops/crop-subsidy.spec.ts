import { cropSubsidy } from './crop-subsidy';

const run = (input) =>
  cropSubsidy.run({ cropYear: 2025, plan: 'individual', coveragePct: 75, premium: '1000', ...input });
const pct = (input) => Number(run(input).subsidyPct);
const atLevels = (levels, input) => levels.map((coveragePct) => pct({ ...input, coveragePct }));

describe('crop-subsidy', () => {
  // The statute's own percentages, then the Risk Management Agency's.
  it.each([
    [2025, 'basic', [67, 64, 64, 59, 59, 55, 48, 38]],
    [2025, 'enterprise', [80, 80, 80, 80, 80, 77, 68, 53]],
    [2026, 'optional', [67, 69, 69, 64, 64, 60, 51, 41]],
    [2026, 'enterprise', [80, 80, 80, 80, 80, 80, 71, 56]],
  ])('pays the %i schedule for %s units', (cropYear, unit, expected) => {
    expect(atLevels([50, 55, 60, 65, 70, 75, 80, 85], { cropYear, unit })).toEqual(expected);
  });

  it.each([
    ['area-revenue', [59, 55, 55, 49, 44, 44]],
    ['area-yield', [59, 59, 55, 55, 51, 51]],
  ])('pays the bands of an %s plan', (plan, expected) => {
    expect(atLevels([70, 75, 80, 85, 90, 95], { plan })).toEqual(expected);
  });

  it('pays 65% of supplemental coverage, and 80% from 2026', () => {
    expect([2025, 2026].map((cropYear) => pct({ cropYear, plan: 'supplemental' }))).toEqual([65, 80]);
  });

  it('pays all of a catastrophic premium and no more', () => {
    const answer = run({ plan: 'catastrophic', coveragePct: undefined, beginningYear: 1, veteran: true });
    expect(answer).toMatchObject({ subsidyPct: '100', subsidy: '1000.00', producerPays: '0.00' });
  });

  it('pays all of the expenses, and rounds the subsidy to the cent', () => {
    const answer = run({ premium: '1000.10', expenses: '185' });
    expect(answer).toMatchObject({ subsidy: '550.06', corporationPays: '735.06', producerPays: '450.04' });
    expect(answer.steps[0].cite).toBe('7 U.S.C. 1508(e)(2)(E)');
  });

  it.each([
    ['whole-farm', '900', '1000', '550.00'],
    ['enterprise', '900', '1000', '550.00'],
    ['enterprise', '600', '1000', '480.00'],
    ['whole-farm', '1000', '900', '550.00'],
  ])(
    'gives a %s unit at $%s the dollars of basic units at $%s, within its limits',
    (unit, premium, basicUnitPremium, subsidy) => {
      expect(run({ unit, premium, basicUnitPremium }).subsidy).toBe(subsidy);
    },
  );

  it.each([
    [2025, [10, 10, 10, 10, 10, 0, 0, 0]],
    [2026, [15, 15, 13, 11, 10, 10, 10, 0]],
  ])("adds a beginning farmer's points in %i", (cropYear, expected) => {
    const years = [1, 2, 3, 4, 5, 6, 10, 11];
    expect(years.map((beginningYear) => pct({ cropYear, coveragePct: 50, beginningYear }) - 67)).toEqual(expected);
  });

  it("adds a veteran's points past the 80% cap and on other plans, but never both kinds", () => {
    expect(pct({ unit: 'enterprise', coveragePct: 70, veteran: true })).toBe(90);
    expect(pct({ plan: 'supplemental', veteran: true })).toBe(75);
    expect(pct({ plan: 'area-yield', veteran: true })).toBe(69);
    expect(pct({ cropYear: 2026, veteran: true, beginningYear: 1 })).toBe(75);
    expect(pct({ cropYear: 2026, veteran: true, beginningYear: 11 })).toBe(70);
  });

  it('says when its percentages are second-hand', () => {
    expect(run({}).follows).toContain('before the July 2025 act');
    expect(run({ cropYear: 2026 }).follows).toContain('second-hand');
  });

  it.each([
    [{ coveragePct: 72 }, 'multiple of 5'],
    [{ coveragePct: 45 }, 'coveragePct'],
    [{ coveragePct: undefined }, 'coveragePct: is required'],
    [{ plan: 'area-yield', coveragePct: 65 }, 'must be at least 70'],
    [{ unit: 'whole-farm' }, 'basicUnitPremium: is required'],
    [{ unit: 'whole-farm', basicUnitPremium: '10', premium: '0' }, 'premium: must be more than zero'],
    [{ cropYear: 2018 }, 'No premium subsidy is in force for 2018'],
    [{ vetran: true }, 'vetran'],
  ])('refuses %j', (input, message) => {
    expect(() => run(input)).toThrow(message);
  });
});
