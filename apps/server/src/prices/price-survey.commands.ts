import { SURVEYED_PRODUCT_NAMES } from '@milkpool/orders';
import type { Command } from 'commander';
import { examples, figureColumn, jsonOption, print, printFindings, printResult, printTable } from '../cli';
import { fileAt } from '../intake';
import { surveySalesFile, type SurveyOfFile } from './sales-file';

function printSurvey({ weeks, rejected }: SurveyOfFile): void {
  printTable(
    weeks,
    [
      { heading: 'Week ending', value: ({ weekEnding }) => weekEnding },
      { heading: 'Product', value: ({ product }) => SURVEYED_PRODUCT_NAMES[product] },
      { heading: 'Sales', value: ({ sales }) => sales, align: 'right' },
      figureColumn('Pounds', ({ pounds }) => pounds),
      { heading: 'Price', value: ({ price }) => price, align: 'right' },
      {
        heading: 'As sold',
        value: (week) => week.priceAsSold && `${week.priceAsSold} at ${week.moisturePct}% moisture`,
      },
    ],
    'No sale counts.',
  );
  print();
  printTable(
    rejected.flatMap(({ id, reasons }) => reasons.map((reason) => ({ id, ...reason }))),
    [
      { heading: 'Left out', value: ({ id }) => id },
      { heading: 'Reason', value: ({ reason }) => reason },
      { heading: 'Paragraph', value: ({ cite }) => cite },
    ],
    'No sale was left out.',
  );
}

export function register(program: Command): void {
  program
    .command('price-survey')
    .summary('work out weekly product prices from a file of sales')
    .description(
      "Applies 7 CFR 1170.8 to a CSV or XLSX file of sales, and gives each week's prices and pounds and the reasons for " +
        'each sale left out. Nothing is stored. The columns are sale_id, product, date, pounds, price, grade, package, ' +
        'made_on, price_set_on, moisture_pct, butterfat_pct, color, packaging_cost and traits.',
    )
    .argument('<file>')
    .addOption(jsonOption())
    .addHelpText('after', examples('milkpool price-survey sales.csv'))
    .action(async (path: string, options: { json?: boolean }) => {
      const survey = await surveySalesFile(await fileAt(path));
      printFindings(survey.notices);
      printResult(options, survey, printSurvey);
    });
}
