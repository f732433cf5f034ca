import { PUBLISHED_MARGINS } from '../test/published-margins';
import { marginOf, payPeriodMargin, pricesOf } from './margin';
import { payPeriodOf, payPeriodsOf } from './pay-periods';
import { SHIPPED_MARGIN_PRICES } from './shipped-prices';

const dearFeed = { corn: '10', alfalfa: '400', soybeanMeal: '600', allMilk: '15.00' };

describe('§§ 1430.110 and 1430.411: feed cost and margin', () => {
  it.each(PUBLISHED_MARGINS.map((row) => [row[0], row]))('gives what FSA published for %s', (month, published) => {
    const { feedCost, margin } = marginOf(pricesOf(month, SHIPPED_MARGIN_PRICES));
    const ofPeriod = payPeriodMargin(payPeriodOf(month), SHIPPED_MARGIN_PRICES);
    expect([month, feedCost, margin, ofPeriod].slice(0, published.length)).toEqual(published);
  });

  it('rounds the feed cost from 2019, and not before', () => {
    const prices = { corn: '3.56', alfalfa: '201.00', soybeanMeal: '314.92', allMilk: '16.60' };
    expect(marginOf({ month: '2018-12', ...prices }).feedCost).toBe('8.88753000');
    expect(marginOf({ month: '2019-01', ...prices }).feedCost).toBe('8.89');
  });

  it('takes a negative margin as zero', () => {
    expect(marginOf({ month: '2022-01', ...dearFeed })).toMatchObject({ feedCost: '20.62', margin: '0.00' });
  });

  it('averages two months before it stops the margin at zero', () => {
    const history = [
      { month: '2016-01', ...dearFeed },
      { month: '2016-02', ...dearFeed, allMilk: '30.618' },
    ];
    expect(payPeriodMargin(payPeriodOf('2016-01'), history)).toBe('2.19100');
  });

  it('has no margin for a period with a month missing', () => {
    expect(payPeriodMargin(payPeriodOf('2016-01'), [{ month: '2016-01', ...dearFeed }])).toBeUndefined();
  });

  it('has six pay periods through 2017 and twelve after', () => {
    expect([2017, 2018, 2019].map((year) => payPeriodsOf(year).length)).toEqual([6, 12, 12]);
  });

  it('refuses a month after the program ends', () => {
    expect(() => marginOf({ month: '2032-01', ...dearFeed })).toThrow('No margin program is in force for 2032');
  });
});
