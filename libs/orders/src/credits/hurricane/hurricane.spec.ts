import { findingsWith, settleCredits } from '../../../test/credit-month';
import { amounts, milk, reportOf, source, uses } from '../../../test/month';
import { orderRules } from '../../rules';
import { hurricaneOf } from '../rules';
import { costLines, hurricaneCostFault } from './costs';
import { withReducedSurcharge } from './surcharge';

const IRMA = hurricaneOf(6);
const [HILLSBOROUGH, FULTON] = ['12057', '13121'];

const cost = (kind, more = {}) => ({
  source: source('hurricane_costs.csv'),
  handlerId: 'H1',
  kind,
  incurredOn: '2017-09-10',
  provedOn: '2018-07-01',
  usualCountyFips: null,
  countyFips: null,
  reimbursed: '0.00',
  ...more,
});

describe('§ 1006.60(g): the costs', () => {
  // September 2017 as USDA announced it: Class III 16.36, and Class IV, the lowest, 15.86 with butterfat at 2.8559.
  // The differentials were 5.40 in Hillsborough and 3.80 in Fulton.
  it.each([
    ['(1)', cost('transportation', { miles: '400', cost: '1499.99' }), '1499.99'],
    ['(1)', cost('transportation', { miles: '400', cost: '1800.00' }), '1500.00'],
    ['(2)', cost('location', { pounds: '50000', usualCountyFips: HILLSBOROUGH, countyFips: FULTON }), '800.00'],
    ['(3)', cost('dumped_at_farm', { pounds: '10000' }), '1586.00'],
    ['(4)', cost('dumped_from_tanker', { pounds: '20000' }), '3172.00'],
    // (15.86 − 3.5 × 2.8559) ÷ 0.965 = 6.08
    ['(5)', cost('skim_dumped', { pounds: '10000' }), '608.00'],
    [
      '(6)',
      cost('distress_sale', { pounds: '50000', countyFips: FULTON, class: 3, priceReceived: '12.00' }),
      '2180.00',
    ],
    ['(6)', cost('distress_sale', { pounds: '50000', countyFips: FULTON, class: 3, priceReceived: '17.00' }), '0.00'],
  ])('values a cost of paragraph %s', (paragraph, each, amount) => {
    expect(costLines([each], IRMA, orderRules(6, '2018-07'))).toMatchObject([
      { amount, cite: `§ 1006.60(g)${paragraph}` },
    ]);
  });

  it.each([
    [{ incurredOn: '2017-09-05' }, 'incurredOn'],
    [{ incurredOn: '2017-09-06', provedOn: '2018-08-01' }, undefined],
    [{ incurredOn: '2017-09-15' }, undefined],
    [{ incurredOn: '2017-09-16' }, 'incurredOn'],
    [{ provedOn: '2018-08-02' }, 'provedOn'],
    [{ countyFips: '12001' }, 'countyFips'],
    [{ usualCountyFips: '99999' }, 'usualCountyFips'],
  ])('finds in %j the fault %s', (more, column) => {
    const rerouted = cost('location', { usualCountyFips: HILLSBOROUGH, countyFips: FULTON, ...more });
    expect(hurricaneCostFault(rerouted, IRMA)?.[0]).toBe(column);
  });
});

describe('§ 1006.60(h) and (i): the payments', () => {
  const hauling = (handlerId, amount, more = {}) =>
    cost('transportation', { handlerId, miles: '1000', cost: amount, ...more });
  // 10,000 cwt of Class I allow 900.00 a month.
  const market = (month, hurricaneCosts, hurricanePayments = []) => ({
    month,
    deliveries: [milk('D1', 700_000), milk('D2', 400_000)],
    lines: [uses('D1', 600_000, 100_000), uses('D2', 400_000)],
    filed: { hurricaneCosts },
    carried: { hurricanePayments },
  });
  const accountsOf = (month) =>
    settleCredits(month).credits.hurricane?.accounts.map(({ handlerId, paid, carriedForward }) => [
      handlerId,
      paid,
      carriedForward,
    ]);
  const costs = [hauling('H1', '1000.00'), hauling('H2', '500.00')];
  const paidIn = (month, h1, h2) => [
    { handlerId: 'H1', month, amount: h1 },
    { handlerId: 'H2', month, amount: h2 },
  ];

  it("come off the handler's value, and so out of the pool", () => {
    const result = settleCredits(market('2018-07', [hauling('H1', '899.99')]));
    expect(amounts(reportOf(result, 'D1').valueLines)['credit.hurricane']).toBe('-899.99');
    expect(amounts(result.pool.valueLines)['credit.hurricane']).toBe('-899.99');
  });

  it('are prorated beyond 9 cents a hundredweight of Class I, and the rest carried forward', () => {
    expect(accountsOf(market('2018-07', costs))).toEqual([
      ['H1', '600.00', '400.00'],
      ['H2', '300.00', '200.00'],
    ]);
  });

  it('begin in July 2018, and go on past the Class I increase until all is paid', () => {
    expect(accountsOf(market('2018-06', costs))).toBeUndefined();
    expect(accountsOf(market('2019-02', costs, paidIn('2019-01', '600.00', '300.00')))).toEqual([
      ['H1', '400.00', '0.00'],
      ['H2', '200.00', '0.00'],
    ]);
    expect(accountsOf(market('2019-03', costs, paidIn('2019-02', '1000.00', '500.00')))).toBeUndefined();
  });

  it('count what was reimbursed before the system', () => {
    expect(accountsOf(market('2018-09', [hauling('H1', '1000.00', { reimbursed: '750.00' })]))).toEqual([
      ['H1', '250.00', '0.00'],
    ]);
  });

  it('do not pay again, in a revision, what a later month has paid', () => {
    const lowered = [hauling('H1', '500.00'), hauling('H2', '500.00')];
    const paid = accountsOf(market('2018-07', lowered, paidIn('2018-08', '400.00', '200.00'))).map(
      ([, amount]) => amount,
    );
    expect(paid).toEqual(['100.00', '300.00']);
  });

  it('wait for a month in which the handler has a report', () => {
    const month = market('2018-07', [hauling('C1', '100.00')]);
    expect(accountsOf(month)).toEqual([['C1', '0.00', '100.00']]);
    expect(findingsWith('hurricane-costs-wait', month)).toMatchObject([{ handlerId: 'C1' }]);
  });

  describe('§ 1006.60(a): the Class I increase', () => {
    it('is pointed out when it would raise more than is left to pay', () => {
      expect(findingsWith('surcharge-surplus', market('2018-12', costs))).toEqual([]);
      expect(findingsWith('surcharge-surplus', market('2018-12', [hauling('H1', '899.99')]))).toHaveLength(1);
    });

    it('may be reduced, on skim and butterfat alike', () => {
      const rules = withReducedSurcharge(orderRules(6, '2019-01'), { hurricane_surcharge: '0.04' });
      expect(rules.class1Surcharge).toMatchObject({ skimPerCwt: '0.04', butterfatPerLb: '0.0004' });
      // 6,000 cwt × 13.04
      expect(
        amounts(reportOf(settleCredits({ ...market('2019-01', []), rules }), 'D1').valueLines)['class1.skim'],
      ).toBe('78240.00');
    });

    it('may not be raised, or carried into February 2019', () => {
      const above = (month, rate) =>
        findingsWith('rate-above-cap', { ...market(month, []), settings: { hurricane_surcharge: rate } }).length;
      expect([above('2019-01', '0.09'), above('2019-01', '0.10'), above('2019-02', '0.01')]).toEqual([0, 1, 1]);
    });
  });
});
