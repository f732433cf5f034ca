import { countyName } from '../prices';
import { ORDER_NUMBERS, orderRules, ordersInForce } from '.';

const where = (test) => ORDER_NUMBERS.filter((order) => test(orderRules(order, '2025-03')));

describe('order records', () => {
  it('begin California with November 2018', () => {
    expect(() => orderRules(51, '2018-10')).toThrow('they begin with November 2018');
    expect(ordersInForce('2018-10')).toHaveLength(10);
    expect(ordersInForce('2018-11')).toContain(51);
  });

  it('say which orders price skim, adjust for somatic cells and may assess eight cents', () => {
    expect(where((rules) => rules.pricing === 'skim_fat')).toEqual([5, 6, 7, 131]);
    expect(where((rules) => rules.cites.somaticCells)).toEqual([30, 32, 33, 126]);
    expect(where((rules) => rules.adminRateCap === '0.08')).toEqual([5, 6, 7, 30, 51]);
  });

  it('name the base counties of § .51', () => {
    expect(ORDER_NUMBERS.map((order) => countyName(orderRules(order, '2025-03').baseCountyFips)).join('; ')).toBe(
      'Suffolk, MA; Mecklenburg, NC; Hillsborough, FL; Fulton, GA; Cook, IL; Jackson, MO; Cuyahoga, OH; ' +
        'Los Angeles, CA; King, WA; Dallas, TX; Maricopa, AZ',
    );
  });

  it("cite each order's own lettering", () => {
    expect(orderRules(126, '2025-03').cites).toMatchObject({ inventory: '§ 1126.60(g)', adminAssessment: '§ 1000.85' });
    expect(orderRules(51, '2025-03').cites).toMatchObject({
      inventory: '§ 1051.60(f)',
      cooperativePlantMilk: '§ 1051.73(c)(2)',
    });
    expect(orderRules(6, '2025-03').cites.pool.uniformButterfat).toBe('§ 1006.61(a)');
  });

  it("hold Florida's hurricane surcharge from July 2018 through January 2019", () => {
    const surcharges = ['2018-06', '2018-07', '2019-01', '2019-02'].map(
      (month) => orderRules(6, month).class1Surcharge,
    );
    const surcharge = { skimPerCwt: '0.09', butterfatPerLb: '0.0009', cite: '§ 1006.60(a)' };
    expect(surcharges).toEqual([null, surcharge, surcharge, null]);
  });
});
