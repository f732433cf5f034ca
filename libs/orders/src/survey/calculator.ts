import { defineCalculator, field } from '@milkpool/figures';
import { z } from 'zod';
import { priceSurvey } from './price-survey';
import { GRADES, PACKAGES, SURVEYED_PRODUCTS, TRAITS } from './sale';
import { saleFaults } from './screening';

const sale = z
  .strictObject({
    id: z.string().min(1).meta({ title: 'Sale or invoice number' }),
    product: z.enum(SURVEYED_PRODUCTS).meta({ title: 'Product' }),
    date: field.date('Date shipped'),
    pounds: field.positive('Pounds'),
    price: field.positive('Price, $ per lb'),
    grade: z.enum(GRADES).meta({ title: 'Grade' }),
    package: z.enum(PACKAGES).meta({ title: 'Package' }).optional(),
    madeOn: field.date('Date made').optional(),
    priceSetOn: field.date('Date the price was fixed').optional(),
    moisturePct: field.positive('Moisture, % (barrels)').optional(),
    butterfatPct: field.positive('Butterfat, % (butter)').optional(),
    color: z.coerce.string().meta({ title: 'Color: white or a chart number (cheese)' }).optional(),
    packagingCost: field.decimal('Packaging in the price, $ per lb (cheese)').optional(),
    traits: z.array(z.enum(TRAITS)).meta({ title: 'Special traits' }).optional(),
  })
  .superRefine(
    (given, context) => {
      for (const fault of saleFaults(given))
        context.addIssue({ code: 'custom', path: [fault.field], message: fault.problem });
    },
    { when: ({ issues }) => issues.length === 0 },
  );

export const priceSurveyCalculator = defineCalculator({
  name: 'price-survey',
  title: 'Weekly dairy product price survey',
  law: '7 CFR 1170.8, as of January 2025',
  input: z.strictObject({ sales: z.array(sale).min(1).meta({ title: 'Sales' }) }),
  example: {
    sales: [
      {
        id: '1',
        product: 'barrel',
        date: '2025-03-04',
        pounds: '40000',
        price: '1.8500',
        grade: 'extra',
        madeOn: '2025-02-20',
        moisturePct: '35.0',
        color: 'white',
      },
      {
        id: '2',
        product: 'butter',
        date: '2025-03-05',
        pounds: '42000',
        price: '2.3500',
        grade: 'aa',
        package: 'box_25kg',
      },
      {
        id: '3',
        product: 'butter',
        date: '2025-03-06',
        pounds: '20000',
        price: '2.4100',
        grade: 'aa',
        package: 'box_25kg',
        traits: ['unsalted'],
      },
    ],
  },
  calculate: ({ sales }) => priceSurvey(sales),
});
