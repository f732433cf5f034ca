import { leanHogIndex } from './lean-hog-index';

const sale = (netPrice, kind = 'negotiated', head = 100, carcassLb = '200') => ({ kind, head, netPrice, carcassLb });
const day = (date, ...sales) => ({ date, sales });
const run = (date, ...days) => leanHogIndex.run({ date, days });

describe('lean-hog-index', () => {
  it('gives the index that CME Group published for 2018-10-24', () => {
    expect(leanHogIndex.run(leanHogIndex.example).index).toBe('65.03');
  });

  it('weights all three purchase types by carcass pounds', () => {
    // (20,000 × 60 + 63,000 × 70 + 11,000 × 80 + 20,000 × 90) ÷ 114,000 = 72.719…
    const sales = [sale('60'), sale('70', 'market-formula', 300, '210'), sale('80', 'negotiated-formula', 50, '220')];
    const answer = run('2025-03-05', day('2025-03-04', ...sales), day('2025-03-05', sale('90')));
    expect(answer).toMatchObject({ index: '72.72', weightLb: '114000' });
  });

  it('leaves out other purchase types and a type with no head, and rounds half a cent up', () => {
    const others = [sale('99', 'packer-sold'), sale('0', 'negotiated-formula', 0, '0')];
    const answer = run('2025-03-05', day('2025-03-04', sale('60.00'), ...others), day('2025-03-05', sale('60.01')));
    expect(answer.index).toBe('60.01');
  });

  it('takes Friday and Monday as consecutive, in any order, passing over the weekend and later days', () => {
    const days = ['10', '06', '08', '11', '07'].map((date) => day(`2025-03-${date}`, sale(date)));
    const answer = run('2025-03-10', ...days);
    expect(answer).toMatchObject({ index: '8.50', days: ['2025-03-07', '2025-03-10'] });
    expect(answer.steps[0].working).toBeUndefined();
  });

  it('bridges days with no report, and names them', () => {
    const answer = run('2025-03-12', day('2025-03-07', sale('60')), day('2025-03-11'), day('2025-03-12', sale('62')));
    expect(answer.index).toBe('61.00');
    expect(answer.steps[0].working).toBe('No report for 2025-03-10 to 2025-03-11');
  });

  it('ends on the last reported day when the date has no report', () => {
    const answer = run('2025-03-06', day('2025-03-04', sale('60')), day('2025-03-05', sale('62')));
    expect(answer.days).toEqual(['2025-03-04', '2025-03-05']);
    expect(answer.steps[0].working).toBe('No report for 2025-03-06');
  });

  it.each([
    [[day('2025-03-05', sale('60'))], 'two reported weekdays'],
    [[day('2025-03-05', sale('60')), day('2025-03-05', sale('61'))], 'days: 2025-03-05 is given more than once'],
    [[day('2025-03-05', sale('60'), sale('61'))], 'days[0].sales: negotiated is given more than once'],
    [[day('2025-03-05', sale('0'))], 'days[0].sales[0]: netPrice and carcassLb'],
    [[day('2025-03-05', sale('60', 'negotiated', -1))], 'days[0].sales[0].head'],
    [[day('2025-02-30', sale('60'))], 'days[0].date'],
  ])('refuses bad days: %#', (days, message) => {
    expect(() => run('2025-03-05', ...days)).toThrow(message);
  });
});
