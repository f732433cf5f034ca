import type { Exact } from '@milkpool/figures';
import { column, type Column, type ValuesOf } from '@milkpool/tables';
import { bookColumn, BUTTERFAT_NAMES, componentAliases, POUNDS_ALIASES } from '../catalog/columns';

/** The most decimal places of a pickup's pounds, and of its cell count. */
export const PICKUP_PLACES = 4;

const PROTEIN_NAMES = ['protein', 'prot', 'pro', 'true protein'];
const OTHER_SOLIDS_NAMES = ['other solids', 'os', 'oth solids'];

/** A bare `Butterfat` is taken for the test. If it holds pounds, they are refused as no possible test. */
function test(names: string[]): Column<Exact | null> {
  return column.percent({ aliases: [...names, ...componentAliases(names, 'pct')], help: 'Like 3.85.' }).optional();
}

function componentPounds(names: string[]): Column<Exact | null> {
  return column.pounds({ aliases: componentAliases(names, 'lb'), help: 'In place of the test.' }).optional();
}

export const pickupColumns = {
  date: column.date({ aliases: ['pickup date', 'delivery date', 'ship date', 'load date'] }),
  order: bookColumn.order,
  producerId: bookColumn.producerId,
  handlerId: column.id({ ...bookColumn.handlerId.traits, help: 'For whose account it left the farm.' }),
  plantId: column.id({
    refers: 'plant',
    aliases: ['plant', 'receiving plant', 'destination', 'delivered to'],
    help: 'Where it arrived.',
  }),
  divertedFrom: column
    .id({ refers: 'plant', aliases: ['diverted by', 'diverting plant'], help: 'The pool plant that diverted it.' })
    .optional(),
  pounds: column.pounds({ aliases: POUNDS_ALIASES, places: PICKUP_PLACES }),
  butterfatPct: test(BUTTERFAT_NAMES),
  proteinPct: test(PROTEIN_NAMES),
  otherSolidsPct: test(OTHER_SOLIDS_NAMES),
  butterfatLb: componentPounds(BUTTERFAT_NAMES),
  proteinLb: componentPounds(PROTEIN_NAMES),
  otherSolidsLb: componentPounds(OTHER_SOLIDS_NAMES),
  scc: column
    .decimal({
      label: 'SCC',
      aliases: ['somatic cells', 'somatic cell count', 'cell count', 'scc 000', 'scc thousands'],
      help: 'The somatic cell count, in thousands.',
      min: '0',
      places: PICKUP_PLACES,
    })
    .optional(),
  credit: bookColumn.credit,
  pooled: column.yesNo({ help: 'No leaves it out of the pool.' }).default(true),
  basis: column.choice(['farm', 'plant'], { help: 'Whose weights and tests these are.' }).default('farm'),
};

/** A row of the deliveries table, as it was filed. */
export type PickupValues = ValuesOf<typeof pickupColumns>;
