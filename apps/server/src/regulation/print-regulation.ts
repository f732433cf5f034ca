import { formatCount, formatDollars, formatFigure } from '@milkpool/figures';
import type { Class1Use } from '@milkpool/orders';
import { figureColumn, printLines, printSteps } from '../cli/figures';
import { print, printTable } from '../cli/output';
import type { Class1Estimate } from './class1-estimates';
import type { ChosenMilk } from './depooling';
import type { PartiallyRegulatedMonth } from './partially-regulated';
import type { MonthQualification } from './qualifications';

export function printQualification({ standards, tests }: MonthQualification): void {
  printTable(standards, [
    { heading: 'Standard', value: ({ standard }) => standard },
    { heading: 'Paragraph', value: ({ cite }) => cite },
    {
      heading: 'In force',
      value: ({ value, ordered, reason }) =>
        reason === null ? value : `${value ?? 'waived'}, in place of ${ordered}: ${reason}`,
    },
  ]);
  print();
  printTable(
    tests,
    [
      { heading: 'Outcome', value: ({ outcome }) => outcome.replace('_', ' ') },
      { heading: 'Tested', value: ({ subject }) => subject },
      { heading: 'Standard', value: ({ standard }) => standard },
      { heading: 'Figures', value: ({ detail }) => detail },
    ],
    'Nothing is filed that could be tested.',
  );
}

export function printChosenMilk({ producers, pickups, pounds }: ChosenMilk, outcome: string): void {
  printTable(producers, [
    { heading: 'Producer', value: ({ producerId }) => producerId },
    { heading: 'Pickups', align: 'right', value: (each) => each.pickups },
    figureColumn('Pounds', (each) => each.pounds),
  ]);
  print(`\n${formatFigure(pounds)} lb in ${formatCount(pickups, 'pickup')} ${outcome}`);
}

export function printPlants({ order, month, revision, plants }: PartiallyRegulatedMonth): void {
  print(`Order ${order}, ${month}, revision ${revision}`);
  if (plants.length === 0) print('No partially regulated plant reported.');
  for (const { plantId, name, option, steps, lines, amount, due, owedElsewhere, ...plant } of plants) {
    print(`\n${name} (${plantId}), under § 1000.76(${option})\n`);
    printSteps(steps);
    print();
    printLines([...lines, plant.adminAssessment], { withRows: false });
    print(`\n${formatDollars(amount)} is due to the fund by ${due}, and the assessment by ${plant.assessmentDue}.`);
    if (owedElsewhere) {
      print(`${formatDollars(owedElsewhere.line.amount)} more is owed to the fund of order ${owedElsewhere.order}.`);
    }
  }
}

export function printEstimate({ months, suggested, announced }: Class1Estimate): void {
  const describe = (use: Class1Use | null): string =>
    use ? `${use.skimPct}% of skim milk and ${use.butterfatPct}% of butterfat` : 'none';
  printTable(
    months,
    [
      { heading: 'Month', value: ({ month }) => month },
      { heading: 'Skim in Class I, %', align: 'right', value: ({ skimPct }) => skimPct },
      { heading: 'Butterfat in Class I, %', align: 'right', value: ({ butterfatPct }) => butterfatPct },
    ],
    'No earlier month is closed.',
  );
  print(`\nSuggested: ${describe(suggested)}.\nIn force: ${describe(announced)}.`);
}
