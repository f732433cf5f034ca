import { defineCalculator, field, type Calculator } from '@milkpool/figures';
import { z } from 'zod';
import { priceSurveyCalculator } from '../survey/calculator';
import { advancedPrices, class1Prices } from './advanced-prices';
import { class2Price, classPrices } from './class-prices';
import { ANNOUNCED_MILEAGE_ORDER, mileageRate } from './mileage-rate';
import { shippedSurvey } from './shipped-prices';

const survey = {
  month: field.month('Month that the prices are for'),
  butter: field.positive('Butter, $ per lb'),
  nonfatDryMilk: field.positive('Nonfat dry milk, $ per lb'),
  cheese: field.positive('Cheddar cheese, $ per lb'),
  whey: field.positive('Dry whey, $ per lb'),
};

const classPricesCalculator = defineCalculator({
  name: 'class-prices',
  title: 'Class and component prices',
  law: '7 CFR 1000.50(d) and (g) to (p)',
  input: z.strictObject({ ...survey, class2Skim: field.signed('Advanced Class II skim price, $ per cwt').optional() }),
  example: { month: '2020-07', butter: '1.7886', nonfatDryMilk: '0.9717', cheese: '2.5873', whey: '0.3440' },
  calculate({ month, class2Skim, ...products }) {
    const { prices, steps } = classPrices(month, products);
    if (class2Skim === undefined) return { ...prices, steps };
    const class2 = class2Price(class2Skim, prices.class2Butterfat);
    return { ...prices, class2: class2.value, steps: [...steps, class2] };
  },
});

const advancedPricesCalculator = defineCalculator({
  name: 'advanced-prices',
  title: 'Advanced prices and the mileage rate',
  law: '7 CFR 1000.50(a) to (f) and (q), and 1005.83',
  input: z.strictObject({
    ...survey,
    diesel: field.positive('Four-week diesel average, $ per gallon').optional(),
    differential: field.decimal('Class I differential, $ per cwt').optional(),
  }),
  example: {
    month: '2025-06',
    butter: '2.3519',
    nonfatDryMilk: '1.1862',
    cheese: '1.8019',
    whey: '0.5080',
    diesel: '3.312',
  },
  calculate({ month, diesel, differential, ...products }) {
    const { prices, steps } = advancedPrices(month, products, (earlier) => shippedSurvey('two_week', earlier));
    const { eslAdjustment, ...always } = prices;
    const class1 = differential === undefined ? undefined : class1Prices(prices, differential);
    const mileage = diesel === undefined ? undefined : mileageRate(ANNOUNCED_MILEAGE_ORDER, month, diesel);
    return {
      ...always,
      ...(eslAdjustment !== null && { eslAdjustment }),
      ...(class1 && { class1: class1.prices }),
      ...(mileage && { mileageRate: mileage.rate }),
      steps: [...steps, ...(class1?.steps ?? []), ...(mileage?.steps ?? [])],
    };
  },
});

export const priceCalculators: Calculator[] = [classPricesCalculator, advancedPricesCalculator, priceSurveyCalculator];
