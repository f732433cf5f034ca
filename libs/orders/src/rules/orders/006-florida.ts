import { SKIM_FAT_LETTERING } from '../lettering';
import { FIRST_MONTH, LAST_DAY, type OrderRecord } from '../order-record';

const original: OrderRecord = {
  order: 6,
  name: 'Florida',
  part: 1006,
  from: FIRST_MONTH,
  pricing: 'skim_fat',
  baseCountyFips: '12057', // Hillsborough, Florida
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
      stillShippingOn: 15,
      due: { day: 20 },
      factor: '0.85',
      cite: '.73(a)(1)(i)',
      cooperativeFactor: '0.90',
      cooperativeCite: '.73(b)(1)',
    },
    {
      half: 2,
      stillShippingOn: LAST_DAY,
      due: { day: 5, nextMonth: true },
      factor: '0.85',
      cite: '.73(a)(1)(ii)',
      cooperativeFactor: '0.90',
      cooperativeCite: '.73(b)(1)',
    },
  ],
  cooperativePlantPartial: 'estimated_use_value',
  adminRateCap: '0.08',
  paragraphs: { ...SKIM_FAT_LETTERING, adminAssessment: '.85' },
};

/** 7 CFR part 1006. */
export const FLORIDA: OrderRecord[] = [
  original,
  // Seven months of a surcharge paid for Hurricane Irma's losses, 83 FR 21845.
  { ...original, from: '2018-07', class1Surcharge: { skimPerCwt: '0.09', butterfatPerLb: '0.0009', cite: '.60(a)' } },
  { ...original, from: '2019-02' },
  // Delivery credits began, 89 FR 6406.
  { ...original, from: '2024-03', mileage: { cite: '.84(h)', dieselRounding: 'down' } },
];
