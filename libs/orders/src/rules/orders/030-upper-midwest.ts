import { COOPERATIVE_HANDLER_LETTERING, SOMATIC_CELL_LETTERING } from '../lettering';
import { FIRST_MONTH, type OrderRecord } from '../order-record';

/** 7 CFR part 1030. */
export const UPPER_MIDWEST: OrderRecord[] = [
  {
    order: 30,
    name: 'Upper Midwest',
    part: 1030,
    from: FIRST_MONTH,
    pricing: 'component',
    baseCountyFips: '17031', // Cook, Illinois
    deadlines: {
      reports: 9,
      announcement: 13,
      toFund: { day: 15 },
      fromFund: { day: 16 },
      finalPayment: { day: 17 },
      payrollReport: 22,
      cooperativesDaysEarlier: 1,
    },
    partialBase: 'lowest_class_price',
    partials: [
      {
        half: 1,
        stillShippingOn: 'payment_date',
        due: { day: 26 },
        factor: '1',
        cite: '.73(a)(1)',
        cooperativeFactor: '1',
        cooperativeCite: '.73(c)(1)',
      },
    ],
    cooperativePlantPartial: 'lowest_class_price',
    adminRateCap: '0.08',
    paragraphs: {
      ...SOMATIC_CELL_LETTERING,
      ...COOPERATIVE_HANDLER_LETTERING,
      adminAssessment: '.85',
    },
  },
];
