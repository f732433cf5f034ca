import { formatDollars, formatFigure, type Exact } from '@milkpool/figures';
import { note, print, printTable, type TableColumn } from '../cli';
import { printSteps } from '../interest/print-steps';
import type { MarginMonth } from './margin-history.service';
import type { PremiumDetail, PremiumSummary } from './premiums.service';
import type { PremiumRemittance, RemittanceLine } from './remittances.service';

const CREDIT_NAMES = { deduction: 'Milk check', payment: 'Paid to FSA', assumed: 'Counted as paid' };

function figures<Row>(heading: string, value: (row: Row) => Exact | null): TableColumn<Row> {
  const written = (row: Row): string | null => {
    const figure = value(row);
    return figure && formatFigure(figure);
  };
  return { heading, value: written, align: 'right' };
}

export function printMargins(months: readonly MarginMonth[]): void {
  printTable(months, [
    { heading: 'Month', value: (row) => row.month },
    figures('Corn', (row) => row.corn),
    figures('Alfalfa', (row) => row.alfalfa),
    figures('Soybean meal', (row) => row.soybeanMeal),
    figures('All milk', (row) => row.allMilk),
    figures('Feed cost', (row) => row.feedCost),
    figures('Margin', (row) => row.margin),
    figures('Pay period', (row) => row.payPeriodMargin),
  ]);
}

export function printPremiums(premiums: readonly PremiumSummary[]): void {
  printTable(premiums, [
    { heading: 'Producer', value: (row) => row.producerId },
    { heading: 'Name', value: (row) => row.producerName },
    { heading: 'Coverage', value: (row) => `${row.program} ${row.year}, ${row.coveragePct}% at ${row.level}` },
    figures('Premium', (row) => row.premium),
    figures('Paid', (row) => row.paid),
    figures('Waived', (row) => row.waived),
    figures('Late charges', (row) => row.lateCharges),
    figures('Balance', (row) => row.balance),
    figures('Overdue', (row) => row.overdue),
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
    [{ heading: 'Milk of', value: (row) => row.month }, figures('Instalment', (row) => row.amount)],
    'No instalments come off the milk check.',
  );
  print();
  printTable(
    detail.credits,
    [
      { heading: 'Credited', value: (row) => row.date },
      { heading: 'How', value: (row) => CREDIT_NAMES[row.kind] },
      { heading: 'Month', value: (row) => row.month },
      figures('Amount', (row) => row.amount),
    ],
    'Nothing has been paid.',
  );
  print();
  printTable(
    detail.payments,
    [
      { heading: 'Pay period', value: ({ first, last }) => (first === last ? first : `${first} to ${last}`) },
      figures('Margin', (row) => row.margin),
      figures('Program payment', (row) => row.payment),
      figures('Withheld', (row) => row.withheld),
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
      ...(revision > 1 ? [figures<RemittanceLine>('Listed before', (row) => row.before)] : []),
      figures('Premium', (row) => row.amount),
    ],
    'No premium came off a check.',
  );
  if (lines.length > 0) print(`\nTo remit to CCC: ${formatDollars(total)}`);
}
