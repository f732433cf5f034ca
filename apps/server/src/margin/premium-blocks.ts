import { amount, note, row, table, type Block, type Row } from '@milkpool/documents';
import {
  addMonths,
  dec,
  formatCount,
  formatDollars,
  formatMonth,
  yearOf,
  type Decimal,
  type IsoDate,
  type Month,
} from '@milkpool/figures';
import type { Rates } from '@milkpool/interest';
import {
  paymentFor,
  payPeriodMargin,
  payPeriodOf,
  programFor,
  standingOf,
  totalCredited,
  type MarginPrices,
  type PremiumAccount,
  type ProgramPayment,
  type Standing,
} from '@milkpool/margin';

export interface StatementBasis {
  month: Month;
  /** The day on which the final payment is due. */
  asOf: IsoDate;
  prices: readonly MarginPrices[];
  rates: Rates;
}

interface Year {
  account: PremiumAccount;
  standing: Standing;
}

const COLUMNS = ['Premium', 'This month', 'Paid to date', 'Late charges', 'Balance', 'Overdue'];

/** The margin program part of a producer's statement: this year's premium, and any earlier one that is still open. */
export function premiumBlocks(accounts: readonly PremiumAccount[], basis: StatementBasis): Block[] {
  const { month, asOf, rates } = basis;
  const years = accounts
    .filter(({ contract }) => contract.year <= yearOf(month))
    .map((account) => ({ account, standing: standingOf(account, asOf, rates) }));
  const open = years.filter(
    ({ account, standing }) =>
      account.contract.year === yearOf(month) || !dec(standing.balance).isZero() || deducted(account, month).gt(0),
  );
  const sentences = [...open.flatMap(standingSentences), ...paymentSentences(years, basis)];
  const premiums = table({
    title: 'Margin program premium, owed to the Commodity Credit Corporation (CCC)',
    columns: [{ title: 'Coverage', wide: true }, ...COLUMNS.map((title) => ({ title, width: 10 }))],
    rows: open.map((year) => premiumRow(year, month)),
  });
  return [...(open.length > 0 ? [premiums] : []), ...(sentences.length > 0 ? [note(sentences.join(' '))] : [])];
}

function deducted({ credits }: PremiumAccount, month: Month): Decimal {
  return totalCredited(credits, (credit) => credit.kind === 'deduction' && credit.month === month);
}

function premiumRow({ account, standing }: Year, month: Month): Row {
  const { year, coveragePct, level } = account.contract;
  const { premium, paid, lateCharges, balance, overdue } = standing;
  return row(
    `${programFor(year).name} ${year}: ${coveragePct}% at $${level}`,
    amount(premium),
    amount(deducted(account, month)),
    amount(paid),
    lateCharges === null ? 'Not known' : amount(lateCharges),
    amount(balance),
    amount(overdue),
  );
}

function standingSentences({ account, standing }: Year): string[] {
  const { year } = account.contract;
  const { name, cites } = programFor(year);
  const sentences: string[] = [];
  if (dec(standing.waived).gt(0)) sentences.push(`FSA waived ${formatDollars(standing.waived)} for ${year}.`);
  if (dec(standing.overdue).gt(0)) {
    const interest = standing.debts
      .flatMap(({ assessments }) => assessments.flatMap(({ periods }) => periods))
      .filter(({ charge }) => charge === 'interest');
    const days = interest.reduce((count, period) => count + period.days, 0);
    const terms = interest[0]
      ? `: ${formatCount(days, 'day')} at ${interest[0].ratePct}% so far (${interest[0].cite})`
      : '';
    sentences.push(`What is overdue for ${year} bears interest as a debt to CCC${terms}.`);
  }
  if (standing.lapsed) {
    const effect = name === 'MPP' ? 'coverage is catastrophic only' : 'program payments are withheld until it is paid';
    sentences.push(`The ${year} premium was not paid in time, so from September ${effect} (${cites.lapse}).`);
  }
  return sentences;
}

/** A margin is announced a month after its period, so a statement gives the period that ended before its milk. */
function paymentSentences(years: readonly Year[], { month, prices }: StatementBasis): string[] {
  const before = addMonths(month, -1);
  const covered = years.find(({ account }) => account.contract.year === yearOf(before));
  const period = covered && payPeriodOf(before);
  const margin = period?.last === before ? payPeriodMargin(period, prices) : undefined;
  if (!covered || !period || !margin) return [];

  const earned = paymentFor(covered.account.contract, period, margin, covered.standing.lapsed);
  const months = [...new Set([period.first, period.last])].map(formatMonth).join(' and ');
  return [`For information: at a margin of $${margin} for ${months}, ${outcomeOf(earned)}.`];
}

function outcomeOf({ payment, withheld }: ProgramPayment): string {
  if (dec(withheld).gt(0)) return `a program payment of ${formatDollars(withheld)} is withheld`;
  if (dec(payment).isZero()) return 'the program pays nothing';
  return `the program pays ${formatDollars(payment)}, which comes from FSA and is not part of this check`;
}
