import { COMPONENT_LETTERING, COOPERATIVE_HANDLER_LETTERING } from '../lettering';
import { FIRST_MONTH, LAST_DAY, type OrderRecord } from '../order-record';

/** 7 CFR part 1124. */
export const PACIFIC_NORTHWEST: OrderRecord[] = [
  {
    order: 124,
    name: 'Pacific Northwest',
    part: 1124,
    from: FIRST_MONTH,
    pricing: 'component',
    baseCountyFips: '53033', // King, Washington
    deadlines: {
      reports: 9,
      announcement: 14,
      toFund: { day: 16 },
      fromFund: { day: 18 },
      finalPayment: { day: 19 },
      payrollReport: 20,
      cooperativesDaysEarlier: 2,
    },
    partialBase: 'lowest_class_price',
    partials: [
      {
        half: 1,
        stillShippingOn: 18,
        due: { day: LAST_DAY },
        factor: '1',
        cite: '.73(a)(1)',
        cooperativeFactor: '1',
        cooperativeCite: '.73(c)(1)',
      },
    ],
    cooperativePlantPartial: 'lowest_class_price',
    adminRateCap: '0.05',
    paragraphs: { ...COMPONENT_LETTERING, ...COOPERATIVE_HANDLER_LETTERING },
  },
];
