import { COOPERATIVE_HANDLER_LETTERING, SOMATIC_CELL_LETTERING } from '../lettering';
import { FIRST_MONTH, type OrderRecord } from '../order-record';

/** 7 CFR part 1032. */
export const CENTRAL: OrderRecord[] = [
  {
    order: 32,
    name: 'Central',
    part: 1032,
    from: FIRST_MONTH,
    pricing: 'component',
    baseCountyFips: '29095', // Jackson, Missouri
    deadlines: {
      reports: 7,
      announcement: 11,
      toFund: { day: 14 },
      fromFund: { day: 15 },
      finalPayment: { day: 17 },
      payrollReport: 20,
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
    adminRateCap: '0.05',
    paragraphs: { ...SOMATIC_CELL_LETTERING, ...COOPERATIVE_HANDLER_LETTERING },
  },
];
