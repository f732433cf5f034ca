import { SKIM_FAT_LETTERING } from '../lettering';
import { FIRST_MONTH, type OrderRecord } from '../order-record';

/** 7 CFR part 1005. */
export const APPALACHIAN: OrderRecord[] = [
  {
    order: 5,
    name: 'Appalachian',
    part: 1005,
    from: FIRST_MONTH,
    pricing: 'skim_fat',
    baseCountyFips: '37119', // Mecklenburg, North Carolina
    deadlines: {
      reports: 7,
      announcement: 11,
      toFund: { day: 12 },
      fromFund: { daysLater: 1 },
      finalPayment: { daysLater: 1 },
      payrollReport: 20,
      cooperativesDaysEarlier: 1,
    },
    partialBase: 'uniform_price',
    partials: [
      {
        half: 1,
        stillShippingOn: 23,
        due: { day: 26 },
        factor: '0.90',
        cite: '.73(a)(1)',
        cooperativeFactor: '0.90',
        cooperativeCite: '.73(b)(1)',
      },
    ],
    cooperativePlantPartial: 'estimated_use_value',
    adminRateCap: '0.08',
    mileage: { cite: '.83', dieselRounding: 'nearest' },
    paragraphs: { ...SKIM_FAT_LETTERING, adminAssessment: '.85' },
  },
];
