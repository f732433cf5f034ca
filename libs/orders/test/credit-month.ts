import { orderRules, settleMonth } from '../src';
import { emptyCredits } from './credits';
import { findingsOf, milk, month, plant, producer, source, uses } from './month';

// The made-up market of month.ts, with farms in real counties. Their differentials are made up: 3.00 as at the base
// zone, unless a test gives another. The mileage rate is 0.008, so 100 paid miles cost 80 cents a hundredweight.

export const COUNTY = {
  alachuaFl: '12001',
  escambiaFl: '12033',
  miamiDadeFl: '12086',
  colquittGa: '13071',
  doolyGa: '13093',
  morganGa: '13211',
  iredellNc: '37097',
  franklinPa: '42055',
  lancasterPa: '42071',
  hopkinsTx: '48223',
};

/** A day's claimed milk from a farm, which is named after its county unless `producerId` says otherwise. */
export function load(plantId, countyFips, day, pounds, more = {}) {
  return {
    ...milk(plantId, pounds, 0, { producerId: `F${countyFips}`, credit: 'delivery', ...more }),
    countyFips,
    day,
  };
}

export const distance = (origin, plantId, miles) => ({
  source: source('distances.csv'),
  origin,
  plantId,
  miles: `${miles}`,
});

/** A pool needs some butterfat to price, and the tests' own milk is mostly skim alone. */
const BUTTER = {
  plant: plant('S9', 'supply', { handlerId: 'H2' }),
  milk: milk('S9', 960, 40, { handlerId: 'H2' }),
  uses: uses('S9', 0, 0, 0, [960, 40]),
};

/** `loads` join the deliveries with their farms, and a line's `day` becomes its date. */
function described({
  order = 6,
  month: period = '2024-10',
  loads = [],
  deliveries = [],
  lines = [],
  plants = [],
  producers = [],
  distances = [],
  differentials = {},
  settings = {},
  filed = {},
  carried = {},
  ...more
}) {
  const dated = ({ day, countyFips, ...row }) =>
    day ? { ...row, date: `${period}-${String(day).padStart(2, '0')}` } : row;
  const counties = [orderRules(order, period).baseCountyFips, ...Object.values(COUNTY)];
  const rich = { balance: '1000000.00', finalClaimants: null };
  return {
    order,
    month: period,
    deliveries: [...deliveries, ...loads.map(dated), BUTTER.milk],
    lines: [...lines.flat().map(dated), ...BUTTER.uses],
    plants: [...plants, BUTTER.plant],
    producers: [...loads.map(({ producerId, countyFips }) => producer(producerId, { countyFips })), ...producers],
    differentials: {
      ...month({ order, month: period }).differentials,
      ...Object.fromEntries(counties.map((fips) => [fips, '3.00'])),
      ...differentials,
    },
    settings: { delivery_credit_mileage_pct: '80', ...settings },
    filed: { distances, credits: { ...emptyCredits.filed, ...filed } },
    carried: { credits: { ...emptyCredits.carried, funds: { delivery: rich, transportation: rich }, ...carried } },
    ...more,
  };
}

export const settleCredits = (description) => settleMonth(month(described(description)));

export const fundOf = (result, kind = 'delivery') => result.credits.funds.find((fund) => fund.kind === kind);

/** A fund's claims as `{ 'claimant origin plant': amount }`. */
export const claimsOf = (result, kind = 'delivery') =>
  Object.fromEntries(
    fundOf(result, kind).claims.map((claim) => [
      `${claim.handlerId} ${claim.origin} ${claim.plantId}`,
      claim.line.amount,
    ]),
  );

export const findingsWith = (code, description) =>
  findingsOf(described(description)).filter((finding) => finding.code === code);
