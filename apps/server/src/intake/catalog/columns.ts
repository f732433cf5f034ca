import { CLASSES, className, ORDER_NUMBERS, orderName, type MilkClass, type OrderNumber } from '@milkpool/orders';
import { column } from '@milkpool/tables';

/** `126`, `1126`, `Southwest`, `Order 126`, `FO 126`, `126 - Southwest`. */
function orderSpellings(order: OrderNumber): string[] {
  const name = orderName(order);
  const numbers = [String(order), String(1000 + order)];
  const prefixed = ['order', 'order no', 'fo', 'fmmo', 'federal order', 'part'].flatMap((prefix) =>
    numbers.map((number) => `${prefix} ${number}`),
  );
  return [...numbers, ...prefixed, name, `${order} ${name}`, `${name} ${order}`];
}

function classSpellings(use: MilkClass): string[] {
  return [`Class ${use}`, className(use), className(use).replace('Class ', '')];
}

/** The columns that many tables share, with the names that offices give them. */
export const bookColumn = {
  order: column.choice(ORDER_NUMBERS, {
    spellings: orderSpellings,
    aliases: ['order id', 'federal order', 'federal order id', 'fo', 'fmmo', 'marketing order'],
  }),
  month: column.month({ aliases: ['period', 'pool month', 'report month'] }),
  fromMonth: column
    .month({
      aliases: ['effective month', 'effective', 'from'],
      help: 'When this row takes effect. Empty: from the start.',
    })
    .optional(),
  producerId: column.id({ refers: 'producer', aliases: ['producer', 'prod id', 'patron', 'patron id', 'farm id'] }),
  handlerId: column.id({ refers: 'handler', aliases: ['handler'] }),
  plantId: column.id({ refers: 'plant', aliases: ['plant'] }),
  reportId: column.id({
    refers: 'report',
    aliases: ['report'],
    help: 'The pool plant, or a cooperative for its milk that reached no pool plant.',
  }),
  countyFips: column.fips({
    label: 'County FIPS',
    aliases: ['fips', 'fips id', 'county', 'county id', 'county fips id'],
  }),
  class: column.choice(CLASSES, { spellings: classSpellings, aliases: ['milk class', 'use class'] }),
  credit: column
    .choice(['delivery', 'transportation'], { help: 'The credit that the handler claims, if any.' })
    .optional(),
};

export const POUNDS_ALIASES = ['lb', 'weight', 'net weight', 'net lb', 'milk lb', 'product lb', 'total lb'];

/** The other headings of a component's test or pounds: `BF %`, `Fat Lbs`. */
export function componentAliases(names: string[], unit: 'pct' | 'lb'): string[] {
  const endings = unit === 'pct' ? ['pct', 'test', 'test pct'] : ['lb'];
  return names.flatMap((name) => [...endings.map((ending) => `${name} ${ending}`), `${unit} ${name}`]);
}

export const BUTTERFAT_NAMES = ['butterfat', 'bf', 'fat', 'bfat', 'milkfat'];
