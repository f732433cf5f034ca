import { addDays } from '@milkpool/figures';
import { elsCottonPayment } from './els-payment';

const pima = (cents, shipment = 'single') => {
  const [friday, monday, thursday] = [cents].flat();
  return { shipment, friday, monday, thursday };
};
const foreign = (cents, shipment = 'single', growth = 'Giza') => ({ growth, ...pima(cents, shipment) });
const prices = (uspfe, lfq) => ({ pima: [pima(uspfe)], foreign: [foreign(lfq)] });

// The adjusted LFQ must be under 113, so the LFQ under 128.
const good = prices('125', '120');
const weeksFrom = (first, weeks) =>
  weeks.map((week, n) => ({ ending: addDays(first, 7 * n), loanCents: '100', transportCents: '15', ...week }));
const run = (weeks, input = {}) => elsCottonPayment.run({ weeks: weeksFrom('2024-04-04', weeks), ...input });
const rate = (...weeks) => run(weeks).paymentRateCents;
const rateWith = (fourth) => rate(good, good, good, fourth);

describe('els-cotton-payment', () => {
  // USDA does not print the transportation cost; it is worked back from the first week of each announcement.
  it.each([
    {
      first: '2013-08-15',
      terms: { loanCents: '82.05', transportCents: '17.83' },
      published: [
        ['172.00', '172.56', '-0.56', '188.58'],
        ['173.20', '174.36', '-1.16', '190.77'],
        ['175.00', '175.41', '-0.41', '192.05'],
        ['175.00', '175.66', '-0.66', '192.36'],
      ],
    },
    {
      first: '2016-03-31',
      terms: { loanCents: '81.35', transportCents: '16.88' },
      published: Array(4).fill(['144.00', '146.04', '-2.04', '158.77']),
    },
  ])("gives USDA's announcement for the weeks from $first", ({ first, terms, published }) => {
    const weeks = weeksFrom(
      first,
      published.map(([uspfe, lfq]) => ({ ...terms, ...prices(uspfe, lfq) })),
    );
    const answer = elsCottonPayment.run({ weeks });
    const rows = answer.weeks.map((week) => [
      week.uspfeCents,
      week.lfqCents,
      week.differenceCents,
      week.adjustedLfqPctOfLoan,
    ]);
    expect(rows).toEqual(published);
    expect(answer.paymentRateCents).toBe('0.00');
  });

  it("pays the fourth week's difference in the week that follows", () => {
    const answer = run([good, good, good, prices('127.25', '120')]);
    expect(answer).toMatchObject({ paymentRateCents: '7.25', from: '2024-04-26', through: '2024-05-02' });
    expect(answer.payment).toBeUndefined();
  });

  it('needs both conditions, strictly, in each of the four weeks', () => {
    expect(rate(prices('120', '120'), good, good, good)).toBe('0.00');
    expect(rate(good, prices('140', '128'), good, good)).toBe('0.00');
    expect(rate(good, prices('140', '127.99'), good, good)).toBe('5.00');
  });

  it('takes the trigger of the time, and asks for it where none is on record', () => {
    const from = (first, week) =>
      elsCottonPayment.run({ weeks: weeksFrom(first, Array(4).fill(week)) }).paymentRateCents;
    const high = prices('150', '140');
    expect([from('2016-03-31', high), from('2021-12-16', high)]).toEqual(['10.00', '0.00']);
    expect(() => from('2021-12-09', high)).toThrow('weeks[0].triggerPct: is required');
    expect(from('2018-01-04', { ...high, triggerPct: '134' })).toBe('10.00');
  });

  it('averages the days quoted and takes the lowest growth after its quality adjustment', () => {
    const growths = [
      { ...foreign('110'), qualityCents: '12' },
      foreign(['120', '121'], 'single', 'Acalpi'),
      foreign([], 'single', 'Barakat'),
    ];
    expect(rateWith({ pima: [pima(['125', '126', '126'])], foreign: growths })).toBe('5.17');
  });

  const both = {
    pima: [pima('126', 'current'), pima('130', 'forward')],
    foreign: [foreign('120', 'current'), foreign('121', 'forward')],
  };

  it('carries the count through the spring and marketing year transitions, on current prices', () => {
    expect(rate(good, good, both, both)).toBe('6.00');
    expect(rate(both, both, both, good)).toBe('5.00');
  });

  it('keeps to single prices in the week when the others first appear', () => {
    expect(rateWith({ pima: [...good.pima, ...both.pima], foreign: [...good.foreign, ...both.foreign] })).toBe('5.00');
  });

  it('turns to both forward prices when either current price is missing', () => {
    expect(rateWith({ ...both, pima: both.pima.slice(1) })).toBe('9.00');
    expect(rateWith({ ...both, foreign: both.foreign.slice(1) })).toBe('9.00');
  });

  it('sets a single price against a side that has changed over, but never current against forward', () => {
    expect(rateWith({ ...good, pima: both.pima })).toBe('6.00');
    expect(rateWith({ ...good, pima: both.pima.slice(1) })).toBe('10.00');
    expect(rateWith({ ...good, foreign: both.foreign })).toBe('5.00');
    expect(rateWith({ ...good, foreign: both.foreign.slice(1) })).toBe('4.00');
    expect(rateWith({ pima: both.pima.slice(0, 1), foreign: both.foreign.slice(1) })).toBe('0.00');
  });

  it.each(['pima', 'foreign'])('pays nothing after a week with no %s price until four more qualify', (side) => {
    const missing = { ...good, [side]: [] };
    expect(rateWith(missing)).toBe('0.00');
    expect(rate(good, missing, good, good, good)).toBe('0.00');
    expect(rate(missing, good, good, good, good)).toBe('5.00');
  });

  const four = Array(4).fill(good);

  it('pays baled lint at the rate and loose lint at the agreed share of it', () => {
    expect(run(four, { baledLb: '48001' }).payment).toBe('2400.05');
    expect(run(four, { baledLb: '48001', looseLb: '1002', loosePct: '75' }).payment).toBe('2437.63');
  });

  it.each([
    [[good, good, good], {}, 'at least 4 consecutive weeks'],
    [[...four, { ending: '2024-05-09' }], {}, 'weeks[4].ending: must be 2024-05-02'],
    [[{ ending: '2024-04-05' }, ...four], {}, 'is not a Thursday'],
    [[...four, { pima: [pima('1'), pima('2')] }], {}, 'weeks[4].pima: the single shipment is given more than once'],
    [four, { looseLb: '10' }, 'loosePct: is required'],
    [four, { looseLb: '10', loosePct: '101' }, 'loosePct: must be 100 or less'],
  ])('refuses bad input: %#', (weeks, input, message) => {
    expect(() => run(weeks, input)).toThrow(message);
  });
});
