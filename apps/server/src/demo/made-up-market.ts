import { present, type Month } from '@milkpool/figures';
import { COUNTIES, countyByFips, orderRules, type OrderNumber, type OrderRules } from '@milkpool/orders';
import { Dice } from './dice';

export interface MarketPlan {
  order: OrderNumber;
  poolPlants: number;
  producers: number;
  /** Keeps identifiers apart where one book holds several orders. */
  prefix?: string;
}

export interface MadeUpHandler {
  id: string;
  name: string;
  kind: 'proprietary' | 'cooperative';
}

export interface MadeUpPlant {
  id: string;
  name: string;
  kind: 'distributing' | 'supply' | 'nonpool' | 'other_order';
  county: string;
  handler?: MadeUpHandler;
}

export interface PoolPlant extends MadeUpPlant {
  handler: MadeUpHandler;
  /** Where a supply plant ships. */
  buyer?: PoolPlant;
}

export interface MadeUpFarm {
  id: string;
  name: string;
  county: string;
  plant: PoolPlant;
  cooperative?: MadeUpHandler;
  poundsPerDay: number;
  /** In hundredths of a percent. */
  butterfat: number;
}

/** The parties of one made-up order. Its counties are real, and so is nothing else. */
export interface MadeUpMarket {
  rules: OrderRules;
  counties: string[];
  handlers: MadeUpHandler[];
  poolPlants: PoolPlant[];
  manufacturer: MadeUpPlant;
  otherOrderPlant: MadeUpPlant;
  farms: MadeUpFarm[];
  dice: Dice;
}

const FIRST_WORDS =
  'Alder Amber Basalt Bluestem Canyon Copper Cypress Heron Juniper Larkspur Mesquite Piñon Quail Sable Tamarack Wren'.split(
    ' ',
  );
const SECOND_WORDS = 'Bluff Branch Crossing Draw Fork Gap Knoll Landing Meadow Point Run Vale'.split(' ');

/** In the base county's state, but outside its order's marketing area. */
const OUTSIDE_THE_AREA = ['12033', '12091', '12113', '12131'];

function countiesAround(baseFips: string, dice: Dice): string[] {
  const { state } = present(countyByFips(baseFips), 'the base county');
  const nearby = COUNTIES.filter((county) => county.state === state && !OUTSIDE_THE_AREA.includes(county.fips));
  return [...new Set([baseFips, ...Array.from({ length: 7 }, () => dice.pick(nearby).fips)])];
}

export function madeUpMarket(
  { order, poolPlants: plantCount, producers, prefix = '' }: MarketPlan,
  month: Month,
): MadeUpMarket {
  const dice = new Dice(order * 7919);
  const rules = orderRules(order, month);
  const counties = countiesAround(rules.baseCountyFips, dice);
  const named = (trade: string): string => `${dice.pick(FIRST_WORDS)} ${dice.pick(SECOND_WORDS)} ${trade}`;
  const several = <T>(count: number, make: (number: number) => T): T[] =>
    Array.from({ length: count }, (_, index) => make(index + 1));
  const inTurn = <T>(items: readonly T[], number: number): T => present(items[(number - 1) % items.length], 'a party');

  const handler =
    (letter: string, trade: string, kind: MadeUpHandler['kind']) =>
    (number: number): MadeUpHandler => ({ id: `${prefix}${letter}${number}`, name: named(trade), kind });
  const companies = several(Math.ceil(plantCount / 2), handler('H', 'Foods', 'proprietary'));
  const cooperatives = several(Math.ceil(plantCount / 12), handler('C', 'Milk Cooperative', 'cooperative'));

  const bottlers = several(
    Math.ceil((plantCount * (rules.pricing === 'skim_fat' ? 3 : 2)) / 5),
    (number): PoolPlant => {
      return {
        id: `${prefix}D${number}`,
        name: named('Bottling'),
        kind: 'distributing',
        county: inTurn(counties, number),
        handler: inTurn(companies, number),
      };
    },
  );
  const suppliers = several(plantCount - bottlers.length, (number): PoolPlant => {
    const operator = cooperatives[number - 1] ?? inTurn(companies, bottlers.length + number - cooperatives.length);
    return {
      id: `${prefix}S${number}`,
      name: named('Creamery'),
      kind: 'supply',
      county: dice.pick(counties),
      handler: operator,
      buyer: inTurn(bottlers, number),
    };
  });
  const poolPlants = [...bottlers, ...suppliers];

  const farms = several(producers, (number): MadeUpFarm => {
    const plant = inTurn(poolPlants, number);
    const ofChoice = dice.chance(50) ? dice.pick(cooperatives) : undefined;
    const cooperative = plant.handler.kind === 'cooperative' ? plant.handler : ofChoice;
    const herd = { poundsPerDay: dice.between(3000, 24_000), butterfat: dice.between(380, 450) };
    return {
      id: `${prefix}${String(100 + number).padStart(5, '0')}`,
      name: named('Dairy'),
      county: dice.pick(counties),
      plant,
      cooperative,
      ...herd,
    };
  });

  return {
    ...{ rules, counties, handlers: [...companies, ...cooperatives], poolPlants, farms, dice },
    manufacturer: { id: `${prefix}N1`, name: named('Cheese'), kind: 'nonpool', county: dice.pick(counties) },
    otherOrderPlant: { id: `${prefix}O1`, name: named('Creamery'), kind: 'other_order', county: dice.pick(counties) },
  };
}
