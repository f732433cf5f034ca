import { formatCount, formatFigure, formatMoney, formatMonth } from '@milkpool/figures';
import { orderName, type Pool, type PriceChange } from '@milkpool/orders';
import { figureColumn, moneyColumn, note, print, printFindings, printLines, printTable } from '../cli';
import type { Period } from '../intake';
import type { ReportTotals } from '../revisions';
import type { CloseOutcome } from './closing';

const right = 'right' as const;

export function titleOf({ order, month }: Period): string {
  return `Order ${order} (${orderName(order)}), ${formatMonth(month)}`;
}

export function printWarnings(outcomes: readonly CloseOutcome[]): void {
  for (const outcome of outcomes.filter(({ warnings }) => warnings.length > 0)) {
    note(`${titleOf(outcome)}: ${formatCount(outcome.warnings.length, 'warning')}`);
    printFindings(outcome.warnings);
  }
}

export function printOutcomes(outcomes: readonly CloseOutcome[]): void {
  const columns = [
    { heading: 'Order', value: ({ order }: CloseOutcome) => `${order} ${orderName(order)}` },
    { heading: 'Month', value: ({ month }: CloseOutcome) => month },
    { heading: 'Revision', value: ({ revision, status }: CloseOutcome) => `${revision} ${status}` },
    figureColumn('Producer lb', ({ producerLb }: CloseOutcome) => producerLb),
    moneyColumn('Value', ({ handlerValue }: CloseOutcome) => handlerValue),
    { heading: 'PPD', value: ({ ppd }: CloseOutcome) => ppd, align: right },
    { heading: 'Uniform price', value: ({ uniformPrice }: CloseOutcome) => uniformPrice, align: right },
  ];
  printTable(outcomes, columns, 'No month was closed: the book has no deliveries or reports.');
}

export function printPool(pool: Pool): void {
  printLines([...pool.valueLines, ...pool.lines]);
  print(
    `\nTotal value ${formatMoney(pool.totalValue)} ÷ ${formatFigure(pool.dividedByCwt)} cwt = ${pool.quotient}; reserve ${formatMoney(pool.reserve)}`,
  );
  const price =
    pool.ppd === null
      ? `Uniform skim ${pool.uniformSkim}, uniform butterfat ${pool.uniformButterfat}`
      : `Producer price differential ${pool.ppd}`;
  print(`${price}, uniform price ${pool.uniformPrice}`);
}

export function printReports(reports: readonly ReportTotals[]): void {
  printTable(reports, [
    { heading: 'Report', value: ({ reportId, inPool }) => (inPool ? reportId : `${reportId} (left out)`) },
    { heading: 'Handler', value: ({ handlerId }) => handlerId },
    figureColumn('Producer lb', ({ producerLb }) => producerLb),
    moneyColumn('Value', ({ value }) => value),
    moneyColumn('Producer value', ({ producerValue }) => producerValue),
    moneyColumn('Net due the fund', ({ netDueFund }) => netDueFund),
  ]);
}

export function printChanges(changes: readonly PriceChange[], before: string, after: string): void {
  printTable(changes, [
    { heading: 'Dollars per cwt', value: ({ label }) => label },
    { heading: before, value: (change) => change.before, align: right },
    { heading: after, value: (change) => change.after, align: right },
    { heading: 'Change', value: ({ change }) => change, align: right },
  ]);
}
