import { yearOf } from '@milkpool/figures';
import { electionProblems, FIRST_MARGIN_YEAR, LAST_YEAR, type Contract } from '@milkpool/margin';
import { column, withoutNulls, type ValuesOf } from '@milkpool/tables';
import { bookColumn, defineTable } from '../intake';

const year = column.integer({ aliases: ['coverage year', 'program year'] });
const level = { unit: 'dollars', min: '0', leastPlaces: 2 } as const;

const enrollmentColumns = {
  producerId: bookColumn.producerId,
  year,
  historyLb: column.pounds({ label: 'Production history, lb', aliases: ['production history', 'history'] }),
  coveragePct: column.percent({ aliases: ['coverage percentage', 'coverage'], help: 'In steps of 5.' }),
  level: column.decimal({ ...level, aliases: ['coverage level', 'tier 1 level'], help: 'Dollars per hundredweight.' }),
  tier2Level: column
    .decimal({ ...level, header: 'tier2_level', label: 'Tier 2 level', help: 'With a level above 8.00.' })
    .optional(),
  lockIn: column.yesNo({ label: 'Lock-in', help: 'Takes the multi-year discount.' }).default(false),
  deduct: column
    .choice(['monthly'], { help: 'The producer has authorized taking the premium from the milk check.' })
    .optional(),
  feeExempt: column
    .yesNo({ help: 'A limited resource, beginning, veteran or socially disadvantaged farmer.' })
    .default(false),
  coverageFrom: column.date({ help: 'When a new operation joined, if after January 1.' }).optional(),
  transferLb: column.pounds({ help: 'History added by an intergenerational transfer this year.' }).optional(),
  transferNotified: column.date({ help: 'When FSA was told of the transfer.' }).optional(),
  transferFrom: column.month({ help: 'DMC: when the new member first marketed milk.' }).optional(),
  waivedOn: column.date({ help: 'When FSA waived the premium, which ends the contract.' }).optional(),
  waiverReason: column.text({ help: 'Death, retirement, dissolution or another cause.' }).optional(),
};

export function contractOf(row: ValuesOf<typeof enrollmentColumns>): Contract {
  return { ...withoutNulls(row), deduct: row.deduct !== null };
}

export const enrollmentsTable = defineTable({
  name: 'enrollments',
  title: 'Margin program enrollments',
  description: "A producer's election under the Margin Protection Program or Dairy Margin Coverage, for one year.",
  columns: enrollmentColumns,
  replaces: { key: ['producerId', 'year'] },
  check(row, report) {
    for (const { field, message } of electionProblems(contractOf(row))) report.refuse(field, message);
    if (row.waivedOn && !row.waiverReason)
      report.refuse('waiverReason', 'A waiver needs a reason. Say why it was granted.');
    if (row.waiverReason && !row.waivedOn)
      report.refuse('waivedOn', 'Give the day of the waiver, or take out its reason.');
  },
});

export const premiumPaymentsTable = defineTable({
  name: 'premium_payments',
  title: 'Premium payments',
  description: 'What a producer paid straight to the Farm Service Agency toward a margin program premium.',
  columns: {
    producerId: bookColumn.producerId,
    year,
    date: column.date(),
    amount: column.money({ min: '0.01' }),
    reference: column.text({ help: 'Tells apart two payments on one day, such as a check number.' }).optional(),
  },
  replaces: { key: ['producerId', 'year', 'date', 'reference'] },
});

const price = { unit: 'dollars', min: '0.01', places: 4, leastPlaces: 2 } as const;

export const marginPricesTable = defineTable({
  name: 'margin_prices',
  title: 'Feed and milk prices',
  description: 'The national prices from which a month’s margin is worked. A row replaces the shipped prices.',
  columns: {
    month: bookColumn.month,
    corn: column.decimal({ ...price, max: '50', aliases: ['corn usd bu'], help: 'Dollars per bushel.' }),
    alfalfa: column.decimal({ ...price, max: '2000', aliases: ['alfalfa usd ton', 'hay'], help: 'Dollars per ton.' }),
    soybeanMeal: column.decimal({ ...price, max: '2000', aliases: ['soybean meal usd ton'], help: 'Dollars per ton.' }),
    allMilk: column.decimal({
      ...price,
      max: '100',
      aliases: ['all milk usd cwt'],
      help: 'Dollars per hundredweight.',
    }),
  },
  replaces: { key: ['month'] },
  handlersMay: 'see_all',
  published: true,
  check({ month }, report) {
    if (yearOf(month) >= FIRST_MARGIN_YEAR && yearOf(month) <= LAST_YEAR) return;
    report.refuse('month', `${month} is outside the years that have a margin, ${FIRST_MARGIN_YEAR} to ${LAST_YEAR}.`);
  },
});
