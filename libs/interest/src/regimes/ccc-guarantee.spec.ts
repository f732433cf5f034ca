import { calculate } from '../../test/calculate';

// Juneteenth falls in the count: the fifteenth business day is Friday, June 27.
const claim = (rest = {}) =>
  calculate('ccc-guarantee', {
    guaranteedValue: '365000',
    exportedValue: '500000',
    guaranteedPct: '98',
    claimReceived: '2025-06-05',
    paid: '2025-07-09',
    ratePct: '4',
    ...rest,
  });

describe('7 CFR 1493.180', () => {
  it('(b): pays the lesser limit, with eligible interest and less what was recovered', () => {
    const adjustments = { eligibleInterest: '1000', recovered: '300' };
    expect(claim(adjustments).liability).toBe('365700.00');
    expect(claim({ ...adjustments, exportedValue: '100000' }).liability).toBe('98700.00');
    expect(claim({ recovered: '400000' }).payoff).toBe('0.00');
    expect(() => claim({ guaranteedPct: '101' })).toThrow('guaranteedPct: must be at most 100');
  });

  it('(c): charges from the sixteenth business day through the day of payment', () => {
    expect(claim()).toMatchObject({ due: '2025-06-27', interestFrom: '2025-06-30', interest: '400.00' });
    expect(['2025-06-29', '2025-06-30'].map((paid) => claim({ paid }).interest)).toEqual(['0.00', '40.00']);
  });

  it('(c): takes the last auction by the due date, if it is within 90 days', () => {
    const auction = (from, ratePct) => ({ series: 'treasury-bill', from, ratePct });
    const withAuctions = (...rates) => claim({ ratePct: undefined, rates }).interest;
    expect(withAuctions(auction('2025-06-23', '5'), auction('2025-06-16', '3'), auction('2025-06-30', '9'))).toBe(
      '500.00',
    );
    expect(withAuctions(auction('2025-04-01', '5'))).toBe('500.00');
    expect(() => withAuctions(auction('2025-03-31', '5'))).toThrow('No 91-day Treasury bill auction');
  });

  it('(d): pays no more than was missed on schedule', () => {
    expect(claim({ claimed: '36500' })).toMatchObject({ liability: '36500.00', interest: '40.00' });
  });
});
