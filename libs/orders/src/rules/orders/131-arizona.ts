import { SKIM_FAT_LETTERING } from '../lettering';
import { FIRST_MONTH, type OrderRecord } from '../order-record';

/** 7 CFR part 1131. */
export const ARIZONA: OrderRecord[] = [
  {
    order: 131,
    name: 'Arizona',
    part: 1131,
    from: FIRST_MONTH,
    pricing: 'skim_fat',
    baseCountyFips: '04013', // Maricopa, Arizona
    deadlines: {
      reports: 7,
      announcement: 11,
      toFund: { day: 13 },
      fromFund: { day: 14 },
      finalPayment: { daysLater: 1 },
      payrollReport: 20,
      cooperativesDaysEarlier: 2,
    },
    partialBase: 'lowest_class_price',
    partials: [
      {
        half: 1,
        stillShippingOn: 25,
        due: { day: 27 },
        factor: '1.3',
        cite: '.73(a)(1)',
        cooperativeFactor: '1.3',
        cooperativeCite: '.73(b)(1)',
      },
    ],
    cooperativePlantPartial: 'estimated_use_value',
    adminRateCap: '0.05',
    paragraphs: SKIM_FAT_LETTERING,
  },
];
