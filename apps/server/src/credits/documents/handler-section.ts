import {
  amount,
  figure,
  heading,
  lineRow,
  lineSubtotal,
  lineTable,
  lineTotal,
  negated,
  note,
  row,
  stepTable,
  table,
  total,
  type Block,
  type Row,
  type Table,
} from '@milkpool/documents';
import { dec, formatDate, formatDollars, formatFigure, type Step } from '@milkpool/figures';
import { dueOn, type CreditClaim } from '@milkpool/orders';
import type { CreditFundView, FundAccount, MonthCredits } from '../month-credits';

function claimTable(claims: readonly CreditClaim[], { due }: FundAccount): Table {
  const rowOf = (claim: CreditClaim): Row =>
    row(
      claim.line.label + (claim.disallowance ? ', disallowed' : ''),
      claim.line.cite,
      ...[claim.miles, claim.claimedLb, claim.offsetLb, claim.line.rate].map(figure),
      amount(dueOn(claim)),
    );
  return table({
    title: 'Claims',
    columns: [
      { title: 'Haul', wide: true },
      { title: 'Paragraph', quiet: true, width: 16 },
      { title: 'Miles' },
      { title: 'Claimed lb' },
      { title: 'Offset lb' },
      { title: 'Per cwt' },
      { title: 'Amount', width: 14 },
    ],
    rows: [...claims.map(rowOf), total('Credits due', null, null, null, null, null, amount(due))],
  });
}

function netTable({ assessments, proration }: CreditFundView, { due, paid, net }: FundAccount): Table {
  const label = dec(paid).eq(due)
    ? 'Less credits, paid in full'
    : `Less credits, paid at ${proration.paidPct}% (${proration.stage})`;
  return lineTable('Account with the fund', [
    ...assessments.map(({ line }) => lineRow(line)),
    ...(dec(due).isZero() ? [] : [lineSubtotal(label, negated(paid), proration.cite)]),
    lineTotal(dec(net).lt(0) ? 'Net, due from the fund' : 'Net, due to the fund', net),
  ]);
}

/** § .84(d)(2) and (3): the handler is told of an overpayment, or of more to come. */
function remedialNote({ proration }: CreditFundView, { paid, paidBefore }: FundAccount): Block[] {
  if (paidBefore === null || dec(paid).eq(paidBefore)) return [];
  const change = dec(paid).minus(paidBefore);
  const outcome = change.lt(0) ? 'was overpaid, and is to be paid back' : 'more is due to you';
  return [
    note(
      `Your credits were ${formatDollars(paidBefore)} and are now ${formatDollars(paid)}, so ` +
        `${formatDollars(change.abs())} ${outcome} by the date in your account (${proration.cite}).`,
    ),
  ];
}

function refusalNotes({ claims, rejected }: CreditFundView): Block[] {
  const disallowed = claims.flatMap(({ line, disallowance }) =>
    disallowance
      ? `${line.label}: ${formatDollars(line.amount)} was disallowed on ${formatDate(disallowance.disallowedOn)}, after notice on ` +
        `${formatDate(disallowance.noticedOn)}. This is confidential. The reason: ${disallowance.reason}`
      : [],
  );
  const ineligible = rejected.map(
    ({ pounds, plantId, reason }) => `${formatFigure(pounds)} lb at ${plantId} earned no credit. ${reason}`,
  );
  return [...disallowed, ...ineligible].map(note);
}

function fundBlocks(fund: CreditFundView): Block[] {
  const { title, claims, accounts, mileageRate } = fund;
  const working =
    `A rate is the miles paid for times the mileage rate of ${mileageRate}, less any gain in Class I price on the way. ` +
    'Offset pounds are those that the plant sent on in bulk on the same day.';
  return accounts.flatMap((account) => [
    heading(title),
    netTable(fund, account),
    ...remedialNote(fund, account),
    ...(claims.length > 0 ? [claimTable(claims, account), note(working)] : []),
    ...refusalNotes(fund),
  ]);
}

/** The amounts themselves are lines of the reports' values; these are their workings. */
function plantCreditBlocks({ eligibleMilk, plantCredits }: MonthCredits): Block[] {
  const workings: { title: string; steps: Step[] }[] = [
    ...eligibleMilk.map(({ plantId, steps }) => ({ title: `Milk eligible at ${plantId}`, steps })),
    ...plantCredits.map(({ line, plantId, steps }) => ({ title: `${line.label} to ${plantId}`, steps })),
  ];
  const tables = workings.filter(({ steps }) => steps.length > 0).map(({ title, steps }) => stepTable(title, steps));
  return tables.length > 0 ? [heading('Transportation and assembly credits'), ...tables] : [];
}

function hurricaneBlocks({ hurricane }: MonthCredits): Block[] {
  if (!hurricane) return [];
  return hurricane.accounts.flatMap(({ costs, total: allCosts, paidBefore, paid, carriedForward }) => [
    heading('Hurricane costs'),
    lineTable('Costs and reimbursements', [
      ...costs.map(lineRow),
      lineSubtotal('Costs', allCosts),
      lineSubtotal('Less reimbursed before', negated(paidBefore)),
      lineSubtotal('Less reimbursed this month', negated(paid)),
      lineTotal('Carried forward', carriedForward),
    ]),
    note(
      `The month pays all handlers together no more than ${formatDollars(hurricane.cap.amount)} (${hurricane.cap.cite}).`,
    ),
  ]);
}

/** The credits' part of a handler's statement. `own` holds that handler's figures alone. */
export function handlerSection(own: MonthCredits): Block[] {
  return [...own.funds.flatMap(fundBlocks), ...plantCreditBlocks(own), ...hurricaneBlocks(own)];
}
