import { COMPONENT_LETTERING, COOPERATIVE_HANDLER_LETTERING } from '../lettering';
import { LAST_DAY, type OrderRecord } from '../order-record';

/** 7 CFR part 1051, issued at 83 FR 26548. Pooling began with November 2018. */
export const CALIFORNIA: OrderRecord[] = [
  {
    order: 51,
    name: 'California',
    part: 1051,
    from: '2018-11',
    pricing: 'component',
    baseCountyFips: '06037', // Los Angeles, California
    deadlines: {
      reports: 9,
      announcement: 14,
      toFund: { day: 16 },
      fromFund: { day: 18 },
      finalPayment: { day: 19 },
      payrollReport: 20,
      cooperativesDaysEarlier: 1,
    },
    partialBase: 'lowest_class_price',
    partials: [
      {
        half: 1,
        stillShippingOn: 'payment_date',
        due: { day: LAST_DAY },
        factor: '1',
        cite: '.73(a)(1)',
        cooperativeFactor: '1',
        cooperativeCite: '.73(c)(1)',
      },
    ],
    cooperativePlantPartial: 'lowest_class_price',
    adminRateCap: '0.08',
    paragraphs: {
      ...COMPONENT_LETTERING,
      ...COOPERATIVE_HANDLER_LETTERING,
      adminAssessment: '.85',
    },
  },
];
