import { formatDollars, formatFigure, formatMoney, type Step } from '@milkpool/figures';
import { dueOn } from '@milkpool/orders';
import { figureColumn, printSteps } from '../cli/figures';
import { print, printTable, type TableColumn } from '../cli/output';
import type { CreditCounty, CreditRates } from './credit-terms';
import type { FundOutlook } from './fund-outlooks';
import type { CreditFundView, MonthCredits } from './month-credits';

const HANDLER: TableColumn<{ handlerId: string }> = { heading: 'Handler', value: ({ handlerId }) => handlerId };

function printTerms(steps: readonly Step[]): void {
  const grouped = steps.map((step) => ({ ...step, value: formatFigure(step.value) }));
  printSteps(grouped, [
    ['label', 'Item'],
    ['value', 'Figure'],
    ['cite', 'Paragraph'],
    ['working', 'Working'],
  ]);
}

function printFund({ title, totals, proration, claims, accounts, rejected }: CreditFundView): void {
  print(`\n${title}`);
  if (totals) {
    print(
      `The fund had ${formatDollars(totals.openingBalance)}, took in ${formatDollars(totals.assessed)} and keeps ${formatDollars(totals.closingBalance)}.`,
    );
  }
  print(`Claims are paid at ${proration.paidPct}% (${proration.stage}, ${proration.cite}).\n`);
  printTable(accounts, [
    HANDLER,
    figureColumn('Assessed', ({ assessed }) => assessed),
    figureColumn('Credits due', ({ due }) => due),
    figureColumn('Credits paid', ({ paid }) => paid),
    figureColumn('Net to fund', ({ net }) => net),
  ]);
  print();
  printTable(
    claims,
    [
      HANDLER,
      { heading: 'Claim', value: ({ line, disallowance }) => line.label + (disallowance ? ' (disallowed)' : '') },
      figureColumn('Miles', ({ miles }) => miles),
      figureColumn('Claimed lb', ({ claimedLb }) => claimedLb),
      figureColumn('Offset lb', ({ offsetLb }) => offsetLb),
      figureColumn('Per cwt', ({ line }) => line.rate),
      { heading: 'Due', align: 'right', value: (claim) => formatMoney(dueOn(claim)) },
    ],
    'No eligible milk is claimed.',
  );
  for (const { handlerId, plantId, pounds, reason } of rejected) {
    print(`Not eligible: ${formatFigure(pounds)} lb filed by ${handlerId} at ${plantId}. ${reason}`);
  }
}

export function printMonthCredits({ order, month, revision, funds, plantCredits, hurricane }: MonthCredits): void {
  print(`Order ${order}, ${month}, revision ${revision}`);
  if (funds.length === 0 && plantCredits.length === 0 && !hurricane) return print('There are no credits.');
  funds.forEach(printFund);
  if (plantCredits.length > 0) {
    print('\nTransportation and assembly credits, off the value of each report\n');
    printTable(plantCredits, [
      HANDLER,
      { heading: 'Report', value: ({ reportId }) => reportId },
      { heading: 'Credit', value: ({ line }) => line.label },
      figureColumn('Cwt', ({ line }) => line.quantity),
      figureColumn('Per cwt', ({ line }) => line.rate),
      figureColumn('Amount', ({ line }) => line.amount),
    ]);
  }
  if (hurricane) {
    print(`\nHurricane costs, paid up to ${formatDollars(hurricane.cap.amount)} this month\n`);
    printTable(hurricane.accounts, [
      HANDLER,
      figureColumn('Costs', ({ total }) => total),
      figureColumn('Paid before', ({ paidBefore }) => paidBefore),
      figureColumn('Paid now', ({ paid }) => paid),
      figureColumn('Carried forward', ({ carriedForward }) => carriedForward),
    ]);
  }
}

const NO_FUND = 'The order has no credit fund in that month.';

export function printRates({ order, month, announcedBy, funds, missing }: CreditRates): void {
  if (funds.length === 0) return print(NO_FUND);
  print(`Order ${order}, ${month}, to be announced by ${announcedBy}`);
  for (const { title, terms, dates } of funds) {
    print(`\n${title}\n`);
    printTerms(terms);
    print(
      `Assessments are due ${dates.toFund}, credits ${dates.fromFund}, and adjusted requests ${dates.adjustedRequests}.`,
    );
  }
  if (missing) print(`\n${missing}`);
}

export function printOutlooks(outlooks: readonly FundOutlook[]): void {
  if (outlooks.length === 0) return print(NO_FUND);
  for (const { title, balance, history, suggestion } of outlooks) {
    print(`${title}: a balance of ${formatDollars(balance)}\n`);
    printTable(
      history,
      [
        { heading: 'Month', value: ({ month }) => month },
        figureColumn('Rate', ({ assessmentRate }) => assessmentRate),
        figureColumn('Assessed', ({ assessed }) => assessed),
        figureColumn('Credits due', ({ due }) => due),
        figureColumn('Credits paid', ({ paid }) => paid),
        figureColumn('Balance', ({ closingBalance }) => closingBalance),
      ],
      'No earlier month is closed.',
    );
    print();
    if (suggestion.reason) print(`No rate can be suggested. ${suggestion.reason}`);
    else printTerms(suggestion.steps);
    print();
  }
}

export function printCounties(counties: readonly CreditCounty[]): void {
  printTable(
    counties,
    [
      { heading: 'FIPS', value: ({ countyFips }) => countyFips },
      { heading: 'County', value: ({ county }) => county },
      {
        heading: 'Its farms',
        value: ({ kind }) => (kind === 'delivery' ? 'earn delivery credits' : 'earn no transportation credits'),
      },
      { heading: 'Listed by', value: ({ added }) => (added ? 'staff' : 'the order') },
    ],
    NO_FUND,
  );
}
