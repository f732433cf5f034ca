import { dec, formatMonth, monthNumber, monthRange, type Exact, type Month } from '@milkpool/figures';
import { column, type Column } from '@milkpool/tables';
import { defineTable } from '../../intake';
import { checkPriced, dieselPrice, productPrice } from './columns';

// USDA's DataMart reports 2991 and 2989, under its own headers.

const MONTH_NUMBERS = monthRange('2000-01', '2000-12').map(monthNumber);

function monthIn(year: number, number: number): Month {
  return `${year}-${String(number).padStart(2, '0')}`;
}

function monthSpellings(number: number): string[] {
  const name = formatMonth(monthIn(2000, number)).replace(' 2000', '');
  return [name, name.slice(0, 3), name.slice(0, 4)];
}

const reportMonth = {
  reportYear: column.integer({ min: 1950, max: 2099 }),
  reportMonth: column.choice(MONTH_NUMBERS, { spellings: monthSpellings }),
};

export function monthAnnounced(row: { reportYear: number; reportMonth: number }): Month {
  return monthIn(row.reportYear, row.reportMonth);
}

function announced(header: string, label: string): Column<Exact | null> {
  return column.decimal({ header, label, unit: 'dollars', min: '-100', max: '200' }).optional();
}

function surveyed(header: string, label: string): Column<Exact | null> {
  return productPrice({ header, label }).optional();
}

const SURVEY_AVERAGES = [['butter'], ['nonfatDryMilk'], ['cheese'], ['whey']];

export const classReportTable = defineTable({
  name: 'usda_class_prices',
  fileNames: ['datamart-2991'],
  title: "USDA's class price announcements",
  description:
    'DataMart report 2991 as it is published. Its prices are checked against those worked from its survey averages.',
  published: true,
  columns: {
    ...reportMonth,
    butter: surveyed('butter_monthly_avg_Price', 'Butter average'),
    nonfatDryMilk: surveyed('nfdm_monthly_avg_Price', 'Dry milk average'),
    cheese: surveyed('cheese_monthly_avg_Price', 'Cheese average'),
    whey: surveyed('whey_monthly_avg_Price', 'Whey average'),
    class2: announced('class_2_Price', 'Class II'),
    class2Butterfat: announced('class_2_butterfat_Price', 'Class II butterfat'),
    class2Skim: announced('advanced_skim_milk_class_2_Price', 'Class II skim'),
    class3: announced('class_3_Price', 'Class III'),
    class3Skim: announced('class_3_skim_milk_Price', 'Class III skim'),
    class4: announced('class_4_Price', 'Class IV'),
    class4Skim: announced('class_4_skim_milk_Price', 'Class IV skim'),
    butterfat: announced('butterfat_Price', 'Butterfat'),
    nonfatSolids: announced('nonfat_solids_Price', 'Nonfat solids'),
    protein: announced('protein_Price', 'Protein'),
    otherSolids: announced('other_solids_Price', 'Other solids'),
    somaticCellRate: announced('somatic_cell_adjustment_Rate', 'Somatic cell rate'),
  },
  needsOneOf: SURVEY_AVERAGES,
  replaces: { key: ['reportYear', 'reportMonth'] },
  handlersMay: 'see_all',
  check: (row, report) => checkPriced(monthAnnounced(row), 'reportYear', report),
});

export const advancedReportTable = defineTable({
  name: 'usda_advanced_prices',
  fileNames: ['datamart-2989'],
  title: "USDA's advanced price announcements",
  description:
    'DataMart report 2989 as it is published. Its prices are checked against those worked from its survey averages.',
  published: true,
  columns: {
    ...reportMonth,
    butter: surveyed('butter_two_week_avg_Price', 'Butter average'),
    nonfatDryMilk: surveyed('nfdm_two_week_avg_Price', 'Dry milk average'),
    cheese: surveyed('cheese_two_week_avg_Price', 'Cheese average'),
    whey: surveyed('whey_two_week_Price', 'Whey average'),
    diesel: dieselPrice({ header: 'diesel_fuel_Price', label: 'Diesel average', min: '0' }).optional(),
    baseClass1: announced('base_class_1_Price', 'Base Class I'),
    baseClass1Skim: announced('base_skim_milk_class_1_Price', 'Base Class I skim'),
    eslAdjustment: announced('class_1_esl_adjustment', 'Extended shelf life'),
    class3Skim: announced('advanced_skim_milk_class_3_Factor', 'Class III skim factor'),
    class4Skim: announced('advanced_skim_milk_class_4_Factor', 'Class IV skim factor'),
    butterfat: announced('advanced_butterfat_factor', 'Butterfat factor'),
    class2Skim: announced('skim_milk_class_2_Price', 'Class II skim'),
    class2NonfatSolids: announced('nonfat_solids_class_2_Price', 'Class II nonfat solids'),
    mileageRate: announced('mileage_rate_factor', 'Mileage rate'),
  },
  needsOneOf: SURVEY_AVERAGES,
  replaces: { key: ['reportYear', 'reportMonth'] },
  handlersMay: 'see_all',
  // The report prints a diesel price that it does not have as 0.000.
  complete: (row) => (row.diesel !== null && dec(row.diesel).isZero() ? { ...row, diesel: null } : row),
  check: (row, report) => checkPriced(monthAnnounced(row), 'reportYear', report),
});
