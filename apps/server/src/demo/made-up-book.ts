import { dec, money, present, type Month } from '@milkpool/figures';
import { shippedDifferential } from '@milkpool/orders';
import { madeUpMarket, type MadeUpMarket, type MarketPlan } from './made-up-market';
import { DELIVERY_HEADER, MadeUpMonth, REPORT_HEADER, type Cell, type Inventories } from './made-up-month';

export interface BookPlan {
  markets: MarketPlan[];
  /** In order. */
  months: Month[];
  /** Per farm and month. */
  pickups: number;
}

export interface MadeUpFile {
  /** Its path within the book. */
  name: string;
  text: string;
  /** Absent from the registry and the rates. */
  month?: Month;
}

/** The county table that we hold ends here. */
const LAST_SHIPPED_MONTH = '2025-05';
const FIRST_CREDIT_MONTH = '2024-03';

/** No made-up value holds a comma or a quote. */
function csv(header: string, rows: Iterable<Cell[]>): string {
  return `${header}\n${Array.from(rows, (row) => `${row.join(',')}\n`).join('')}`;
}

/** Each county keeps its old distance from the base zone. */
function differentials({ rules, counties }: MadeUpMarket): Cell[][] {
  const at = (fips: string, month: Month): string =>
    present(shippedDifferential(fips, month), `the differential of ${fips}`);
  const rise = dec(at(rules.baseCountyFips, '2025-06')).minus(at(rules.baseCountyFips, LAST_SHIPPED_MONTH));
  return counties.slice(1).map((fips) => [fips, '2025-06', money(rise.plus(at(fips, LAST_SHIPPED_MONTH)))]);
}

function distances({ rules, counties, poolPlants, dice }: MadeUpMarket): Cell[][] {
  const between = poolPlants.flatMap(({ id, buyer }) => (buyer ? [[id, buyer.id]] : []));
  const bottlers = poolPlants.filter(({ kind }) => kind === 'distributing' && rules.mileage !== null);
  const fromFarms = bottlers.flatMap(({ id, county }) =>
    counties.filter((fips) => fips !== county).map((fips) => [fips, id]),
  );
  return [...between, ...fromFarms].map((pair) => [...pair, dice.between(45, 240)]);
}

function settings({ rules, farms }: MadeUpMarket, month: Month): Cell[][] {
  const common = { fund_balance: `${farms.length * 180}.40`, admin_rate: '0.04', marketing_service_rate: '0.06' };
  const estimates = { class1_estimate_skim_pct: 58, class1_estimate_butterfat_pct: 34 };
  const skimFat = rules.partialBase === 'uniform_price' && { previous_uniform_price: '24.10' };
  const credits = rules.mileage && {
    delivery_credit_rate: rules.order === 6 ? '0.80' : '0.25',
    delivery_credit_mileage_pct: 85,
    delivery_credit_balance: '12000.00',
  };
  const transportation = [5, 7].includes(rules.order) && { transportation_credit_rate: '0.20' };
  const all = { ...common, ...estimates, ...skimFat, ...credits, ...transportation };
  return Object.entries(all).map(([name, value]) => [month, rules.order, name, value]);
}

function* standingFiles(markets: readonly MadeUpMarket[], months: readonly Month[]): Generator<MadeUpFile> {
  const table = (name: string, header: string, rowsOf: (market: MadeUpMarket) => Cell[][]): MadeUpFile => {
    return { name: `${name}.csv`, text: csv(header, markets.flatMap(rowsOf)) };
  };
  yield table('handlers', 'handler_id,name,kind,address', ({ handlers, dice }) =>
    handlers.map(({ id, name, kind }) => [id, name, kind, `${dice.between(100, 9999)} Made-up Way`]),
  );
  yield table(
    'plants',
    'plant_id,name,kind,county_fips,handler_id,order',
    ({ poolPlants, manufacturer, otherOrderPlant, rules }) =>
      [...poolPlants, manufacturer, otherOrderPlant].map(({ id, name, kind, county, handler }) => [
        id,
        name,
        kind,
        county,
        handler?.id,
        handler && rules.order,
      ]),
  );
  yield table(
    'producers',
    'producer_id,name,address,grade_a_id,payroll_no,county_fips,cooperative_id',
    ({ farms, dice }) =>
      farms.map(({ id, name, county, cooperative }, index) => {
        const address = `${dice.between(10, 9999)} Made-up Road`;
        return [id, name, address, `${county.slice(0, 2)}-${1000 + index}`, index + 1, county, cooperative?.id];
      }),
  );
  yield table('distances', 'origin,plant_id,miles', distances);
  yield table('settings', 'month,order,name,value', (market) => settings(market, present(months[0], 'a month')));
  if (months.some((month) => month > LAST_SHIPPED_MONTH))
    yield table('differentials', 'county_fips,from_month,differential', differentials);
}

function deductions({ rules, farms }: MadeUpMarket, month: Month): Cell[][] {
  return farms
    .filter(({ cooperative }) => !cooperative)
    .flatMap(({ id, plant }) => [
      [month, rules.order, plant.id, id, 'Hauling', '0.42'],
      [month, rules.order, plant.id, id, 'Dairy promotion', '0.15'],
    ]);
}

/** A book of made-up parties and milk, which balances and settles on real prices. The same plan gives the same files. */
export function* madeUpBook({ markets: plans, months, pickups }: BookPlan): Generator<MadeUpFile> {
  const markets = plans.map((plan) => madeUpMarket(plan, present(months.at(-1), 'a month')));
  yield* standingFiles(markets, months);

  const inventories: Inventories = new Map();
  for (const month of months) {
    for (const market of markets) {
      const { order } = market.rules;
      const folder = markets.length > 1 ? `${month}/${order}` : month;
      const file = (name: string, text: string): MadeUpFile => ({ name: `${folder}/${name}.csv`, text, month });
      const made = new MadeUpMonth(
        market,
        { month, pickups, claimsCredits: order === 6 && month >= FIRST_CREDIT_MONTH },
        inventories,
      );
      for (const handler of market.handlers) {
        const rows = [...made.pickupsOf(handler)];
        if (rows.length > 0) yield file(`deliveries-${handler.id}`, csv(DELIVERY_HEADER, rows));
      }
      yield file('reports', csv(REPORT_HEADER, made.reportLines()));
      yield file(
        'deductions',
        csv('month,order,report_id,producer_id,description,rate_per_cwt', deductions(market, month)),
      );
    }
  }
}
