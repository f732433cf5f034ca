import { COMPONENT_LETTERING } from '../lettering';
import { FIRST_MONTH, type OrderRecord } from '../order-record';

/** 7 CFR part 1001. */
export const NORTHEAST: OrderRecord[] = [
  {
    order: 1,
    name: 'Northeast',
    part: 1001,
    from: FIRST_MONTH,
    pricing: 'component',
    baseCountyFips: '25025', // Suffolk, Massachusetts
    deadlines: {
      reports: 10,
      announcement: 14,
      announcementGraceDays: 2, // § 1001.62(h)
      toFund: { daysLater: 2 },
      fromFund: { daysLater: 1 },
      finalPayment: { daysLater: 1 },
      payrollReport: 22,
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
    paragraphs: COMPONENT_LETTERING,
  },
];
