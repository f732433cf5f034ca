import {
  addMonths,
  dec,
  lastDayOf,
  max,
  min,
  money,
  monthOf,
  sortBy,
  sumBy,
  yearOf,
  ZERO,
  type Decimal,
  type Exact,
  type IsoDate,
  type Month,
} from '@milkpool/figures';
import type { Enrollment } from './enrollment';
import { instalmentsOf, type Instalment } from './instalments';
import { chargesOf, premiumOf, type Premium } from './premium';

export interface Contract extends Enrollment {
  /** The producer has authorized taking the premium from the milk check. */
  deduct: boolean;
}

/** All that is known of one producer's premiums. */
export interface PremiumRecords {
  contracts: Contract[];
  /** Taken off the checks for a month's milk, which were paid on `date`. */
  deductions: { month: Month; date: IsoDate; amount: Exact }[];
  /** Paid straight to FSA. */
  payments: { year: number; date: IsoDate; amount: Exact }[];
  /** True of a month that the books did not settle and have moved past. What fell due in it counts as paid. */
  settledElsewhere: (month: Month) => boolean;
}

export interface Credit {
  kind: 'deduction' | 'payment' | 'assumed';
  /** The month of the milk, or of a direct payment. */
  month: Month;
  date: IsoDate;
  amount: Exact;
}

export interface PremiumAccount {
  contract: Contract;
  premium: Premium;
  /** Empty without the producer's authorization. */
  instalments: Instalment[];
  credits: Credit[];
}

export function totalCredited(credits: readonly Credit[], counts: (credit: Credit) => boolean = () => true): Decimal {
  return sumBy(credits.filter(counts), ({ amount }) => amount);
}

/** One account for each year, oldest first. A deduction goes to the oldest premium that was being deducted. */
export function premiumAccounts(records: PremiumRecords): PremiumAccount[] {
  const accounts = sortBy(records.contracts, ({ year }) => String(year)).map((each) => openAccount(each, records));
  for (const { month, date, amount } of sortBy(records.deductions, (deduction) => deduction.month)) {
    const begun = accounts.filter(({ contract }) => contract.year <= yearOf(month));
    let left = dec(amount);
    for (const account of begun) {
      const taken = account === begun.at(-1) ? left : min(left, deductibleBalance(account, month));
      if (taken.gt(0)) account.credits.push({ kind: 'deduction', month, date, amount: money(taken) });
      left = left.minus(taken);
    }
  }
  return accounts;
}

function openAccount(contract: Contract, records: PremiumRecords): PremiumAccount {
  const premium = premiumOf(contract);
  const instalments = contract.deduct ? instalmentsOf(premium) : [];
  const credits = records.payments
    .filter(({ year }) => year === contract.year)
    .map(({ date, amount }): Credit => ({ kind: 'payment', month: monthOf(date), date, amount }));
  const account = { contract, premium, instalments, credits };
  credits.push(...assumedCredits(account, records));
  return account;
}

/** What fell due outside the books, less the payments on record that may be the same money. */
function assumedCredits(account: PremiumAccount, { settledElsewhere }: PremiumRecords): Credit[] {
  const { contract, premium, instalments, credits } = account;
  const fellDue = contract.deduct
    ? instalments
    : chargesOf(premium).map(({ due, amount }) => ({ month: monthOf(due), amount }));
  const outside = fellDue.filter(({ month }) => settledElsewhere(month));
  const lastOutside = outside.at(-1)?.month ?? '';
  let recorded = totalCredited(credits, ({ month }) => !contract.deduct || month <= lastOutside);

  return outside.flatMap(({ month, amount }): Credit[] => {
    const assumed = max(dec(amount).minus(recorded), 0);
    recorded = max(recorded.minus(amount), 0);
    const date = lastDayOf(addMonths(month, -1));
    return assumed.gt(0) ? [{ kind: 'assumed', month, date, amount: money(assumed) }] : [];
  });
}

/** A check is paid in the month after its milk, and none paid in or after the month of a waiver has an instalment. */
function deductibleBalance({ contract, premium, credits }: PremiumAccount, month: Month): Decimal {
  const waived = contract.waivedOn !== undefined && monthOf(contract.waivedOn) <= addMonths(month, 1);
  return contract.deduct && !waived ? max(dec(premium.total).minus(totalCredited(credits)), 0) : ZERO;
}

/**
 * What to take for a month's milk: the instalments so far, less all that has been paid toward them. The account must
 * leave out the checks being settled. If they are being revised, what later checks caught up is not asked again.
 */
export function instalmentToAsk(account: PremiumAccount, month: Month): Decimal {
  const { instalments, credits } = account;
  const arrearsAt = (through: Month): Decimal => {
    const scheduled = sumBy(instalments, (instalment) => (instalment.month <= through ? instalment.amount : 0));
    const counts = (credit: Credit): boolean => credit.month <= (credit.kind === 'payment' ? month : through);
    return scheduled.minus(totalCredited(credits, counts));
  };
  const laterChecks = credits.filter((credit) => credit.kind === 'deduction' && credit.month > month);
  const limits = [arrearsAt(month), ...laterChecks.map((credit) => arrearsAt(credit.month))];
  return max(min(deductibleBalance(account, month), ...limits), 0);
}
