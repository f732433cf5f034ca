import {
  advancedPrices,
  class1Prices,
  classPrices,
  dieselAverage,
  dieselWeeksFor,
  mileageRate,
  priceCalculators,
  shippedPrices,
  somaticCellAdjustment,
  surveyWeeks,
} from '.';

// One survey under every formula. The expected prices are worked from § 1000.50 and its amendments.
const survey = { butter: '2.0000', nonfatDryMilk: '1.0000', cheese: '1.8000', whey: '0.5000' };
const advanced = (month) => advancedPrices(month, survey, () => survey).prices;
const calc = (name, input) => priceCalculators.find((each) => each.name === name).run(input);

describe('the formulas of § 1000.50', () => {
  it('begin with October 2008', () => {
    expect(() => classPrices('2008-09', survey)).toThrow('No price formula is in force for 2008-09');
    expect(classPrices('2008-10', survey).prices.butterfat).toBe('2.2143');
  });

  it('average the Class I mover from May 2019 through May 2025', () => {
    // Class III skim is 2.8230 × 3.1 + 0.3099 × 5.9 = 10.58 and Class IV skim 7.42; their average is 9.00.
    expect(['2019-04', '2019-05', '2025-05'].map((month) => advanced(month).baseClass1Skim)).toEqual([
      '10.58',
      '9.74',
      '9.74',
    ]);
    expect(advanced('2025-06').baseClass1Skim).toBe('9.89');
  });

  it('change the make allowances in June 2025', () => {
    expect(classPrices('2025-05', survey).prices).toMatchObject({
      butterfat: '2.2143',
      protein: '2.8230',
      otherSolids: '0.3099',
      nonfatSolids: '0.8239',
    });
    expect(classPrices('2025-06', survey).prices).toMatchObject({
      butterfat: '2.1469',
      protein: '2.7333',
      otherSolids: '0.2402',
      nonfatSolids: '0.7531',
    });
  });

  it('change the composition of skim milk in December 2025', () => {
    expect(advanced('2025-11')).toMatchObject({ class3Skim: '9.89', class4Skim: '6.78', class2NonfatSolids: '0.8311' });
    expect(advanced('2025-12')).toMatchObject({
      class3Skim: '10.46',
      class4Skim: '7.00',
      class2NonfatSolids: '0.8280',
    });
  });

  it('let a component price go below zero', () => {
    expect(classPrices('2009-01', { ...survey, whey: '0.1696' }).prices.otherSolids).toBe('-0.0304');
  });

  it('add the differential to skim and, by the pound, to butterfat', () => {
    // March 2025: base skim 11.45 and butterfat 2.8484; Dallas is 3.00.
    expect(class1Prices(shippedPrices('2025-03').advanced, '3.00').prices).toEqual({
      skim: '14.45',
      butterfat: '2.8784',
      milk: '24.02',
    });
  });

  it('round the somatic cell adjustment half away from zero', () => {
    expect([200, 350, 500].map((count) => somaticCellAdjustment('0.00090', count).toFixed(2))).toEqual([
      '0.14',
      '0.00',
      '-0.14',
    ]);
  });

  it('refuse a month beyond the shipped history', () => {
    expect(() => shippedPrices('2012-04')).toThrow('no two-week survey prices for 2012-04');
    expect(() => shippedPrices('2026-10')).toThrow('no monthly survey prices for 2026-10');
  });
});

describe('the extended shelf life adjustment', () => {
  it('begins with June 2025', () => {
    expect(advanced('2025-05').eslAdjustment).toBeNull();
    // (9.89 + 6.78) ÷ 2 + (10.58 − 9.00) − 9.89 = 0.025
    expect(advanced('2025-06').eslAdjustment).toBe('0.03');
  });

  it('is left out, with the reason, once it looks back past the shipped history', () => {
    expect(calc('advanced-prices', { month: '2028-01', ...survey })).toHaveProperty('eslAdjustment');
    const beyond = calc('advanced-prices', { month: '2028-02', ...survey });
    expect(beyond).not.toHaveProperty('eslAdjustment');
    expect(beyond.steps.at(-1).working).toContain('those for 2027-01 are not held');
  });
});

describe('the mileage rate', () => {
  it.each([
    ['2019-08', '0.00458'],
    ['2019-09', '0.00457'],
    ['2024-02', '0.00457'],
    ['2024-03', '0.00762'],
  ])('for diesel at 3.000 in %s is %s', (month, rate) => {
    expect(mileageRate(7, month, '3.000').rate).toBe(rate);
  });

  it('exists only where an order has one', () => {
    expect(() => mileageRate(6, '2024-02', '3.000')).toThrow('Order 6 (Florida) has no mileage rate in 2024-02');
    expect(() => mileageRate(126, '2025-03', '3.000')).toThrow('no mileage rate');
  });

  it('rounds the diesel average down in order 6 alone', () => {
    const weeks = dieselWeeksFor('2025-05').map((week) => ({ week, lowerAtlantic: '3.501', gulfCoast: '3.340' }));
    expect([5, 6, 7].map((order) => dieselAverage(order, '2025-05', weeks).value)).toEqual(['3.421', '3.420', '3.421']);
  });
});

describe('the survey calendar', () => {
  it('gives a month the weeks since the last announcement', () => {
    expect(surveyWeeks('monthly', '2025-04')).toEqual(['2025-04-05', '2025-04-12', '2025-04-19', '2025-04-26']);
    expect(surveyWeeks('monthly', '2025-01')).toHaveLength(5);
  });

  it('steps back a week when a holiday would put the report past the deadline', () => {
    expect(surveyWeeks('two_week', '2022-03')).toEqual(['2022-02-05', '2022-02-12']);
    expect(dieselWeeksFor('2022-03')).toEqual(['2022-01-24', '2022-01-31', '2022-02-07', '2022-02-14']);
  });
});

describe('the price calculators', () => {
  it.each(priceCalculators.map((each) => [each.name, each]))('%s explains its example', (_name, calculator) => {
    expect(calculator.run(calculator.example).steps.every((step) => step.working && step.cite)).toBe(true);
  });

  it('give the Class II price when told its skim price', () => {
    // 0.965 × 9.00 + 3.5 × 2.2213
    expect(calc('class-prices', { month: '2025-05', ...survey, class2Skim: '9.00' }).class2).toBe('16.46');
  });

  it('name a missing price', () => {
    expect(() => calc('class-prices', { month: '2025-05', ...survey, whey: undefined })).toThrow('whey: is required');
  });
});
