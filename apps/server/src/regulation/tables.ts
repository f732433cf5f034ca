import { dec } from '@milkpool/figures';
import {
  ORDER_NUMBERS,
  PAYMENT_OPTIONS,
  STANDARD_NAMES,
  type PaymentOption,
  type StandardName,
} from '@milkpool/orders';
import { column, type Column, type RowReport } from '@milkpool/tables';
import { bookColumn, defineTable } from '../intake';

const price = (help: string, label?: string): Column<string | null> =>
  column.decimal({ unit: 'dollars', min: '0', max: '1000', places: 4, leastPlaces: 2, help, label }).optional();

const payment = (help: string): Column<string | null> => column.money({ min: '0', help }).optional();

/** The columns that only one option reads. */
const OPTION_OF = {
  grossPayments: 'b',
  otherFundPayments: 'b',
  otherOrderUniformPrice: 'b',
  supplyPlantValue: 'b',
  supplyPlantPayments: 'b',
  statePrice: 'c',
  ingredientOrder: 'a',
  ingredientClass1Price: 'a',
} as const satisfies Record<string, PaymentOption>;

export const electionsTable = defineTable({
  name: 'plant_elections',
  title: "Partially regulated plants' elections",
  description:
    'The paragraph of § 1000.76 under which a plant pays for a month, and the figures that it needs. With no row, (a) applies.',
  columns: {
    month: bookColumn.month,
    order: bookColumn.order,
    reportId: column.id({ ...bookColumn.reportId.traits, help: 'The partially regulated plant.' }),
    option: column.choice(PAYMENT_OPTIONS, {
      help: "a: a price difference on its sales. b: its milk's value less what it paid. c: it is in a State's pool.",
    }),
    offsetElsewhereLb: column.pounds({ help: 'Class I receipts that another order has subtracted.' }).optional(),
    grossPayments: payment('Option b: paid to dairy farmers for the milk.'),
    otherFundPayments: payment("Option b: paid to other orders' producer-settlement funds."),
    otherOrderUniformPrice: price('Option b: that of the order to whose plants it sent Class I milk, at this plant.'),
    supplyPlantValue: payment('Option b: the value of milk at the nonpool supply plants that it asks to include.'),
    supplyPlantPayments: payment('Option b: what those plants paid to dairy farmers.'),
    statePrice: price("Option c: the State's price for the same products at the plant, per hundredweight."),
    ingredientOrder: column
      .choice(ORDER_NUMBERS, { help: '§ 1000.76(d): the order that priced the ingredients of its reconstituted milk.' })
      .optional(),
    ingredientClass1Price: price(
      "§ 1000.76(d): that order's Class I price where they were made.",
      'Ingredient Class I price',
    ),
  },
  replaces: { key: ['order', 'month', 'reportId'] },
  handlersMay: 'see_own',
  check(row, report) {
    for (const key of Object.keys(OPTION_OF) as (keyof typeof OPTION_OF)[]) {
      if (row[key] === null || OPTION_OF[key] === row.option) continue;
      report.refuse(key, `This belongs to option ${OPTION_OF[key]}. Empty the cell, or change the option.`);
    }
    if (row.option === 'b' && row.grossPayments === null) {
      report.refuse('grossPayments', 'Option b needs what the plant paid its dairy farmers. Write 0 if it has none.');
    }
    if (row.option === 'c' && row.statePrice === null) {
      report.refuse('statePrice', "Option c needs the State's price. Fill it in.");
    }
    if ((row.supplyPlantValue === null) !== (row.supplyPlantPayments === null)) {
      report.refuse('supplyPlantValue', "The supply plants' value and payments go together. Give both or neither.");
    }
    if ((row.ingredientOrder === null) !== (row.ingredientClass1Price === null)) {
      report.refuse('ingredientOrder', "The ingredients' order and Class I price go together. Give both or neither.");
    }
  },
});

const term = {
  fromMonth: column.month({ help: 'The first month in which it holds.' }),
  throughMonth: column.month({ help: 'The last. Empty: until further notice.' }).optional(),
};

function checkTerm(row: { fromMonth: string; throughMonth: string | null }, report: RowReport<'throughMonth'>): void {
  if (row.throughMonth === null || row.throughMonth >= row.fromMonth) return;
  report.refuse('throughMonth', `${row.throughMonth} is before ${row.fromMonth}. Correct one of the months.`);
}

const MOST: Partial<Record<StandardName, number>> = {
  touch_base_days: 31,
  first_delivery_days: 31,
  repooling_pct: 1000,
};
const MOST_PERCENT = 100;

export const overridesTable = defineTable({
  name: 'pooling_overrides',
  title: 'Changes to pooling standards',
  description: 'A percentage or a number of days of § .7 or § .13 that the market administrator has changed or waived.',
  columns: {
    order: bookColumn.order,
    ...term,
    standard: column.choice(STANDARD_NAMES),
    handlerId: column.id({ ...bookColumn.handlerId.traits, help: 'Empty: every handler.' }).optional(),
    value: column.decimal({ min: '0', places: 2, help: 'The new figure. Leave it empty in a waiver.' }).optional(),
    waived: column.yesNo({ help: 'The standard is not applied at all.' }).default(false),
    reason: column.text(),
  },
  replaces: { key: ['order', 'standard', 'handlerId', 'fromMonth'] },
  check(row, report) {
    const { standard, value, waived } = row;
    const most = MOST[standard] ?? MOST_PERCENT;
    checkTerm(row, report);
    if (waived === (value !== null)) report.refuse('value', 'Either give a new figure, or mark the row as waived.');
    else if (value !== null && standard === 'diversion_area') {
      report.refuse('value', 'The diversion area has no figure. It can only be waived.');
    } else if (dec(value ?? 0).gt(most))
      report.refuse('value', `${standard} cannot be above ${most}. Check the figure.`);
  },
});

export const unitsTable = defineTable({
  name: 'pooling_units',
  title: 'Units and systems of plants',
  description: 'Pool plants that qualify together under § .7. Those with the same unit_id are tested as one plant.',
  columns: { order: bookColumn.order, ...term, unitId: column.id(), plantId: bookColumn.plantId },
  replaces: { key: ['order', 'plantId', 'fromMonth'] },
  check: checkTerm,
});
