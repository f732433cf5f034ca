import { SOMATIC_CELL_LETTERING } from '../lettering';
import { FIRST_MONTH, type OrderRecord } from '../order-record';

/** 7 CFR part 1126. */
export const SOUTHWEST: OrderRecord[] = [
  {
    order: 126,
    name: 'Southwest',
    part: 1126,
    from: FIRST_MONTH,
    pricing: 'component',
    baseCountyFips: '48113', // Dallas, Texas
    deadlines: {
      reports: 8,
      announcement: 13,
      toFund: { day: 16 },
      fromFund: { day: 17 },
      finalPayment: { day: 18 },
      payrollReport: 20,
      cooperativesDaysEarlier: 1,
    },
    partialBase: 'lowest_class_price',
    partials: [
      {
        half: 1,
        stillShippingOn: 23,
        due: { day: 26 },
        factor: '1',
        cite: '.73(a)(1)',
        cooperativeFactor: '1',
        cooperativeCite: '.73(b)(1)',
      },
    ],
    cooperativePlantPartial: 'estimated_use_value',
    adminRateCap: '0.05',
    paragraphs: SOMATIC_CELL_LETTERING,
  },
];
