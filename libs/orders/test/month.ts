import { dueDates, orderRules, settleMonth, type MonthInput } from '../src';
import { emptyCredits } from './credits';
import { emptyRegulation } from './regulation';

// A made-up market on round prices, so that every expected figure can be worked on paper.
//   Class I at the base zone: skim 13.00, butterfat 3.03, milk 23.15 (differential 3.00)
//   Class II: skim 9.70, nonfat solids 1.10, butterfat 3.007, milk 19.89
//   Class III: protein 2.50, other solids 0.30, skim 9.52, butterfat 3.00, milk 19.69
//   Class IV: nonfat solids 1.00, skim 9.00, butterfat 3.00, milk 19.19; the month before, 18.00

export const PRICES = {
  butterfat: '3.0000',
  protein: '2.5000',
  otherSolids: '0.3000',
  nonfatSolids: '1.0000',
  somaticCellRate: '0.00100',
  class2Butterfat: '3.0070',
  class2: '19.89',
  class3Skim: '9.52',
  class3: '19.69',
  class4Skim: '9.00',
  class4: '19.19',
  advanced: {
    class3Skim: '10.00',
    class4Skim: '9.00',
    butterfat: '3.0000',
    baseClass1Skim: '10.00',
    baseClass1: '20.15',
    class2Skim: '9.70',
    class2NonfatSolids: '1.1000',
    eslAdjustment: null,
  },
};

/** Counties 50 cents below and above the base zone. */
export const LOW = '99001';
export const HIGH = '99002';

let rows = 1;
export const source = (file = 'reports.csv') => ({ submissionId: 1, file, row: ++rows });

export const plant = (plantId, kind, more = {}) => ({
  source: source('plants.csv'),
  plantId,
  name: `Plant ${plantId}`,
  kind,
  countyFips: 'base',
  handlerId: null,
  order: 'own',
  fromMonth: null,
  ...more,
});

export const producer = (producerId, more = {}) => ({
  source: source('producers.csv'),
  producerId,
  name: `Farm ${producerId}`,
  address: null,
  gradeAId: null,
  payrollNo: null,
  countyFips: null,
  cooperativeId: null,
  lastShipped: null,
  ownFarmOf: null,
  fromMonth: null,
  ...more,
});

const handler = (handlerId, kind) => ({
  source: source('handlers.csv'),
  handlerId,
  name: `Handler ${handlerId}`,
  kind,
  address: null,
});

const PLANTS = [
  plant('D1', 'distributing', { handlerId: 'H1' }),
  plant('D2', 'distributing', { handlerId: 'H2', countyFips: LOW }),
  plant('S1', 'supply', { handlerId: 'C1', countyFips: LOW }),
  plant('S2', 'supply', { handlerId: 'H2' }),
  plant('N1', 'nonpool', { countyFips: HIGH }),
  plant('U1', 'unregulated_supply', { countyFips: LOW }),
  plant('U2', 'unregulated_supply', { countyFips: HIGH }),
  plant('O1', 'other_order'),
  plant('E1', 'exempt'),
  plant('PH1', 'producer_handler'),
  plant('F1', 'food_processor'),
];

/** Milk delivered on the 1st, with a thirtieth of its skim protein, a fifteenth other solids, and 350,000 cells. */
export function milk(plantId, skim, butterfat = 0, more = {}) {
  const { scc = 350, ...rest } = more;
  const operator = PLANTS.find((each) => each.plantId === (more.divertedFrom ?? plantId))?.handlerId;
  return {
    source: source('deliveries.csv'),
    producerId: 'P1',
    handlerId: operator ?? 'C1',
    plantId,
    divertedFrom: null,
    half: 1,
    date: null,
    days: 1,
    pickups: 1,
    pounds: `${skim + butterfat}`,
    butterfatLb: `${butterfat}`,
    proteinLb: (skim / 30).toFixed(2),
    otherSolidsLb: (skim / 15).toFixed(2),
    sccTimesLb: `${scc * (skim + butterfat)}`,
    credit: null,
    pooled: true,
    basis: 'farm',
    ...rest,
  };
}

/** A report line. `lb` is skim, or `[skim, butterfat]`. */
export function row(reportId, item, lb, more = {}) {
  const [skim, butterfat] = Array.isArray(lb) ? lb : [lb, 0];
  return {
    source: source(),
    reportId,
    item,
    form: item === 'route' ? 'packaged' : 'bulk',
    otherPlantId: null,
    origin: null,
    class: null,
    product: null,
    pounds: `${skim + butterfat}`,
    butterfatLb: `${butterfat}`,
    date: null,
    esl: false,
    offset: false,
    credit: null,
    inAreaLb: null,
    ...more,
  };
}

/** A report's uses in Classes I to IV. */
export const uses = (reportId, ...classes) =>
  classes.flatMap((lb, index) => (lb ? row(reportId, index === 0 ? 'route' : 'used', lb, { class: index + 1 }) : []));

export const receipt = (reportId, otherPlantId, lb, more = {}) =>
  row(reportId, 'receipt', lb, { otherPlantId, ...more });

/** Both plants' lines for a transfer between pool plants. */
export const transfer = (from, to, lb, more = {}, moreAtReceiver = more) => [
  row(from, 'transfer', lb, { otherPlantId: to, ...more }),
  receipt(to, from, lb, moreAtReceiver),
];

/**
 * A month's input. The standard pool plants are in it only if they have milk or lines; `plants` and `producers` add to
 * the registry or replace its rows. Any other key replaces that part of the input.
 */
export function month({
  order = 126,
  month = '2025-03',
  deliveries = [],
  lines = [],
  plants = [],
  producers = [],
  settings = {},
  filed = {},
  carried = {},
  ...more
}): MonthInput {
  const rules = orderRules(order, month);
  const reportLines = lines.flat();
  const named = new Set([
    ...deliveries.flatMap((each) => [each.plantId, each.divertedFrom]),
    ...reportLines.map((each) => each.reportId),
  ]);
  const standard = PLANTS.filter((each) => each.handlerId === null || named.has(each.plantId));
  const registered = [...new Map([...standard, ...plants].map((each) => [each.plantId, each])).values()].map(
    (each) => ({
      ...each,
      countyFips: each.countyFips === 'base' ? rules.baseCountyFips : each.countyFips,
      order: each.order === 'own' ? order : each.order,
    }),
  );
  const farms = [...deliveries.map((each) => producer(each.producerId)), ...producers];
  const differentials = { [rules.baseCountyFips]: '3.00', [LOW]: '2.50', [HIGH]: '3.50' };
  return {
    month,
    rules,
    dueDates: dueDates(order, month),
    prices: { ...PRICES, month },
    previousPrices: { ...PRICES, class4: '18.00' },
    differentials,
    previousDifferentials: differentials,
    filed: {
      handlers: [handler('H1', 'proprietary'), handler('H2', 'proprietary'), handler('C1', 'cooperative')],
      plants: registered,
      producers: [...new Map(farms.map((each) => [each.producerId, each])).values()],
      deliveries,
      reportLines,
      deductions: [],
      adjustments: [],
      nonpoolLines: [],
      otherOrderClasses: [],
      distances: [],
      credits: emptyCredits.filed,
      regulation: emptyRegulation.filed,
      settings: {
        admin_rate: '0.04',
        marketing_service_rate: '0.05',
        class1_estimate_skim_pct: '40',
        class1_estimate_butterfat_pct: '20',
        previous_uniform_price: '22.00',
        ...emptyCredits.settings,
        ...settings,
      },
      ...filed,
    },
    carried: {
      fundBalance: '0.00',
      uniformPrice: null,
      closingInventory: null,
      newlyPooledPlantIds: [],
      overpaid: [],
      credits: emptyCredits.carried,
      qualification: emptyRegulation.qualification,
      ...carried,
    },
    marginInstalments: [],
    rowWarnings: [],
    excludedHandlerIds: [],
    announced: null,
    ...more,
  };
}

export const settle = (description) => settleMonth(month(description));

export const reportOf = (result, reportId) => result.reports.find((report) => report.reportId === reportId);

export const amounts = (lines) => Object.fromEntries(lines.map((line) => [line.key, line.amount]));

/** A report's allocation table for skim (or butterfat), as `{ step: [I, II, III, IV] }`. */
export const table = (result, reportId, part = 'skimLb') =>
  Object.fromEntries(
    reportOf(result, reportId).allocation.map(({ step, classes }) => [
      step,
      [1, 2, 3, 4].map((use) => Number(classes[use][part])),
    ]),
  );

/** The findings of a month, whether it settles or is refused. */
export function findingsOf(description) {
  try {
    return settle(description).findings;
  } catch (error) {
    if (!error.findings) throw error;
    return error.findings;
  }
}
