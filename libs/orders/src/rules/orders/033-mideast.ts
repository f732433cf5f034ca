import { SOMATIC_CELL_LETTERING } from '../lettering';
import { FIRST_MONTH, type OrderRecord } from '../order-record';

/** 7 CFR part 1033. */
export const MIDEAST: OrderRecord[] = [
  {
    order: 33,
    name: 'Mideast',
    part: 1033,
    from: FIRST_MONTH,
    pricing: 'component',
    baseCountyFips: '39035', // Cuyahoga, Ohio
    deadlines: {
      reports: 7,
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
        cooperativeCite: '.73(b)(1)',
      },
    ],
    cooperativePlantPartial: 'estimated_use_value',
    adminRateCap: '0.05',
    paragraphs: SOMATIC_CELL_LETTERING,
  },
];
