import type { Exact } from '@milkpool/figures';
import type { OrderNumber } from '../../rules';
import { citationsIn, citeIn } from '../../rules/lettering';
import { FIRST_MONTH } from '../../rules/order-record';
import type { DeliveryFundRules, HurricaneRules, PlantCreditRules, TransportationFundRules } from './credit-rules';
import { APPALACHIAN_SUPPLY, FLORIDA_SUPPLY, SOUTHEAST_SUPPLY } from './supply-counties';

interface CreditRecords {
  delivery?: DeliveryFundRules[];
  transportation?: TransportationFundRules[];
  plantCredits?: PlantCreditRules[];
  hurricane?: HurricaneRules[];
}

/** 89 FR 6403 began the delivery credits and amended the transportation credits. */
const AMENDED_2024 = '2024-03';

const DAYS = { toFund: 12, fromFund: 13, adjustedRequests: 20 };

type OwnDeliveryTerms = Pick<DeliveryFundRules, 'assessmentRate' | 'areas' | 'supplyCounties' | 'countiesMayBeAdded'>;

function deliveryFund(part: number, sameDay: string, own: OwnDeliveryTerms): DeliveryFundRules[] {
  const cites = citationsIn(part, {
    fund: '.84',
    assessment: '.84(b)',
    announcement: '.84(c)',
    payment: '.84(d)(1)',
    reproration: '.84(d)(2)',
    audit: '.84(d)(3)',
    producerStatement: '.84(d)(5)',
    sameDay,
    farmMilk: '.84(e)(1)',
    plantMilk: '.84(e)(2)',
    farmCredit: '.84(f)(1)',
    plantCredit: '.84(f)(2)',
    disallowance: '.84(i)',
  });
  return [
    {
      kind: 'delivery',
      from: AMENDED_2024,
      textHeld: true,
      days: DAYS,
      target: { firstMonth: 1, months: 12, atCurrentMileageRate: false },
      milesPaid: { least: '75', most: '95', cite: citeIn(part, '.84(g)') },
      cites,
      ...own,
    },
  ];
}

interface OwnTransportationTerms {
  neighbor: OrderNumber;
  assessmentRate: Exact;
  rateBefore2024: Exact;
  targetAtCurrentMileageRate: boolean;
}

function transportationFund(part: number, own: OwnTransportationTerms): TransportationFundRules[] {
  const julyToJanuary = [7, 8, 9, 10, 11, 12, 1];
  const current: TransportationFundRules = {
    kind: 'transportation',
    from: AMENDED_2024,
    textHeld: true,
    assessmentRate: own.assessmentRate,
    neighbor: own.neighbor,
    days: DAYS,
    target: { firstMonth: 6, months: 9, atCurrentMileageRate: own.targetAtCurrentMileageRate },
    season: { months: julyToJanuary, extensions: [2, 6], cite: citeIn(part, '.82(b)') },
    spring: { producerDays: 45, productionPct: '50', cite: citeIn(part, '.82(c)(2)(i)') },
    unpaidMiles: { pct: '15', least: '5', most: '25', cite: citeIn(part, '.82(d)(3)(viii)') },
    cites: citationsIn(part, {
      fund: '.80',
      assessment: '.81(a)',
      announcement: '.81(b)',
      payment: '.82(a)(1)',
      reproration: '.82(a)(2)',
      audit: '.82(a)(3)',
      sameDay: '.82(d)(1)',
      farmMilk: '.82(c)(2)',
      plantMilk: '.82(c)(1)',
      farmCredit: '.82(d)(3)',
      plantCredit: '.82(d)(2)',
    }),
  };
  const earlier: TransportationFundRules = {
    ...current,
    from: FIRST_MONTH,
    textHeld: false,
    assessmentRate: own.rateBefore2024,
    season: { ...current.season, months: [...julyToJanuary, 2], extensions: [6] },
    unpaidMiles: { miles: '85' },
  };
  return [earlier, current];
}

export const CREDIT_RECORDS: Partial<Record<OrderNumber, CreditRecords>> = {
  5: {
    delivery: deliveryFund(1005, '.84(e)(1)(v) and (e)(2)', {
      assessmentRate: '0.60',
      areas: [5, 7],
      supplyCounties: APPALACHIAN_SUPPLY,
      countiesMayBeAdded: true,
    }),
    transportation: transportationFund(1005, {
      neighbor: 7,
      assessmentRate: '0.30',
      rateBefore2024: '0.15',
      targetAtCurrentMileageRate: false,
    }),
  },
  6: {
    delivery: deliveryFund(1006, '.84(e)', {
      assessmentRate: '0.85',
      areas: [6],
      supplyCounties: FLORIDA_SUPPLY,
      countiesMayBeAdded: false,
    }),
    // 83 FR 21845. It has no end: § 1006.60(i) goes on until every cost is paid.
    hurricane: [
      {
        from: '2018-07',
        name: 'Hurricane Irma',
        incurred: { from: '2017-09-06', through: '2017-09-15' },
        pricesOf: '2017-09',
        proofBy: '2018-08-01',
        state: 'FL',
        mostPerLoadedMile: '3.75',
        capPerCwt: '0.09',
        cites: { costs: '§ 1006.60(g)', cap: '§ 1006.60(h)', proration: '§ 1006.60(i)' },
      },
    ],
  },
  7: {
    delivery: deliveryFund(1007, '.84(e)(1)(v) and (e)(2)', {
      assessmentRate: '0.50',
      areas: [7, 5],
      supplyCounties: SOUTHEAST_SUPPLY,
      countiesMayBeAdded: true,
    }),
    transportation: transportationFund(1007, {
      neighbor: 5,
      assessmentRate: '0.60',
      rateBefore2024: '0.30',
      targetAtCurrentMileageRate: true,
    }),
  },
  30: {
    plantCredits: [
      {
        from: FIRST_MONTH,
        assemblyPerCwt: '0.08',
        transportationPerCwtMile: '0.0028',
        mostMiles: '400',
        cites: { transportation: '§ 1030.55(a)', assembly: '§ 1030.55(b)', eligibleMilk: '§ 1030.55(c)' },
      },
    ],
  },
};
