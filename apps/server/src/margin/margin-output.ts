import { formatDollars } from '@milkpool/figures';
import { figureColumn, note, print, printSteps, printTable } from '../cli';
import type { MarginMonth } from './margin-history.service';
import type { PremiumDetail, PremiumSummary } from './premiums.service';
import type { PremiumRemittance, RemittanceLine } from './remittances.service';

const CREDIT_NAMES = { deduction: 'Milk check', payment: 'Paid to FSA', assumed: 'Counted as paid' };

export function printMargins(months: readonly MarginMonth[]): void {
  printTable(months, [
    { heading: 'Month', value: (row) => row.month },
    figureColumn('Corn', (row) => row.corn),
    figureColumn('Alfalfa', (row) => row.alfalfa),
    figureColumn('Soybean meal', (row) => row.soybeanMeal),
    figureColumn('All milk', (row) => row.allMilk),
    figureColumn('Feed cost', (row) => row.feedCost),
    figureColumn('Margin', (row) => row.margin),
    figureColumn('Pay period', (row) => row.payPeriodMargin),
  ]);
}

export function printPremiums(premiums: readonly PremiumSummary[]): void {
  printTable(premiums, [
    { heading: 'Producer', value: (row) => row.producerId },
    { heading: 'Name', value: (row) => row.producerName },
    { heading: 'Coverage', value: (row) => `${row.program} ${row.year}, ${row.coveragePct}% at ${row.level}` },
    figureColumn('Premium', (row) => row.premium),
    figureColumn('Paid', (row) => row.paid),
    figureColumn('Waived', (row) => row.waived),
    figureColumn('Late charges', (row) => row.lateCharges),
    figureColumn('Balance', (row) => row.balance),
    figureColumn('Overdue', (row) => row.overdue),
    { heading: 'Lapsed', value: (row) => (row.lapsed ? 'yes' : '') },
  ]);
  for (const problem of new Set(premiums.flatMap((row) => row.problem ?? []))) {
    note(`warning: late charges are left out. ${problem}`);
  }
}

export function printPremium(detail: PremiumDetail): void {
  printPremiums([detail]);
  print();
  printSteps([...detail.steps, ...detail.interestSteps]);
  print();
  printTable(
    detail.instalments,
    [{ heading: 'Milk of', value: (row) => row.month }, figureColumn('Instalment', (row) => row.amount)],
    'No instalments come off the milk check.',
  );
  print();
  printTable(
    detail.credits,
    [
      { heading: 'Credited', value: (row) => row.date },
      { heading: 'How', value: (row) => CREDIT_NAMES[row.kind] },
      { heading: 'Month', value: (row) => row.month },
      figureColumn('Amount', (row) => row.amount),
    ],
    'Nothing has been paid.',
  );
  print();
  printTable(
    detail.payments,
    [
      { heading: 'Pay period', value: ({ first, last }) => (first === last ? first : `${first} to ${last}`) },
      figureColumn('Margin', (row) => row.margin),
      figureColumn('Program payment', (row) => row.payment),
      figureColumn('Withheld', (row) => row.withheld),
    ],
    'No pay period has a margin yet.',
  );
}

export function printRemittance({ lines, revision, total }: PremiumRemittance): void {
  printTable(
    lines,
    [
      { heading: 'Handler', value: (row) => row.handlerId },
      { heading: 'Producer', value: (row) => row.producerId },
      { heading: 'Name', value: (row) => row.producerName },
      ...(revision > 1 ? [figureColumn<RemittanceLine>('Listed before', (row) => row.before)] : []),
      figureColumn('Premium', (row) => row.amount),
    ],
    'No premium came off a check.',
  );
  if (lines.length > 0) print(`\nTo remit to CCC: ${formatDollars(total)}`);
}
