import { formatMonth } from '@milkpool/figures';
import { PRICE_ORIGINS, type ProductQuote } from '@milkpool/orders';
import { listed } from '@milkpool/tables';
import { note, print, printFindings, printSteps, printTable } from '../cli';
import type { PriceHistoryRow, PriceSheet, PriceWorkings } from './price-sheet';

const PRICE_COLUMNS = [
  ['label', 'Price'],
  ['value', 'Dollars'],
  ['cite', 'Paragraph'],
] as const;

function describeQuote({ name, price, origin, reason, confirmedBy }: ProductQuote): string {
  const sources = listed([origin, ...confirmedBy].map((each) => PRICE_ORIGINS[each]));
  return `  ${name} ${price}, from ${sources}${reason ? ` (${reason})` : ''}`;
}

function printHalf(title: string, { survey, weeks, steps }: PriceWorkings, explain: boolean): void {
  print(`\n${title}, from the survey of the ${weeks.length} weeks ending ${weeks.at(-1)}`);
  if (explain || survey.some(({ origin }) => origin !== 'shipped')) print(survey.map(describeQuote).join('\n'));
  printSteps(steps, explain ? [...PRICE_COLUMNS, ['working', 'Working']] : PRICE_COLUMNS);
}

export function printSheet(sheet: PriceSheet, explain: boolean): void {
  print(`Prices for ${formatMonth(sheet.month)}. Milk and skim are per hundredweight, components per pound.`);
  if (sheet.classPrices) printHalf('Class and component prices', sheet.classPrices, explain);
  if (sheet.advanced) {
    printHalf(
      'Advanced prices',
      { ...sheet.advanced, steps: [...sheet.advanced.steps, ...(sheet.mileage?.steps ?? [])] },
      explain,
    );
    print('\nClass I prices');
    printTable(sheet.class1, [
      { heading: 'Order', value: ({ order }) => order, align: 'right' },
      { heading: 'County', value: ({ county }) => county },
      { heading: 'Differential', value: ({ differential }) => differential, align: 'right' },
      { heading: 'Skim', value: ({ skim }) => skim, align: 'right' },
      { heading: 'Butterfat', value: ({ butterfat }) => butterfat, align: 'right' },
      { heading: 'At 3.5%', value: ({ milk }) => milk, align: 'right' },
    ]);
  }
  for (const missing of sheet.missing) note(missing);
  printFindings(sheet.findings);
}

const HISTORY_HEADINGS: [keyof PriceHistoryRow, string][] = [
  ['month', 'Month'],
  ['baseClass1', 'Base Class I'],
  ['class2', 'Class II'],
  ['class3', 'Class III'],
  ['class4', 'Class IV'],
  ['butterfat', 'Butterfat'],
  ['protein', 'Protein'],
  ['otherSolids', 'Other solids'],
  ['nonfatSolids', 'Nonfat solids'],
];

export function printHistory(rows: PriceHistoryRow[]): void {
  const columns = HISTORY_HEADINGS.map(([key, heading]) => ({
    heading,
    value: (row: PriceHistoryRow) => row[key],
    align: 'right' as const,
  }));
  printTable(rows, columns, 'No month in that range has prices.');
}
