import {
  addDays,
  dec,
  max,
  money,
  Refusal,
  sortedGroups,
  sumBy,
  ZERO,
  type Decimal,
  type Exact,
  type IsoDate,
} from '@milkpool/figures';
import { cccDebt, type DatedAmount, type DebtStatement, type Rates } from '@milkpool/interest';
import { chargesOf, premiumDeadline } from './premium';
import { totalCredited, type PremiumAccount } from './premium-account';
import { programFor } from './programs';

/** A year's premium at the end of a day. */
export interface Standing {
  premium: Exact;
  paid: Exact;
  waived: Exact;
  /** Interest and other charges on what was late; null where a rate is missing. */
  lateCharges: Exact | null;
  /** Why `lateCharges` is null. */
  problem: string | null;
  /** Owed to CCC, with the late charges. Negative when it was overpaid. */
  balance: Exact;
  /** The part of the balance that is past due. */
  overdue: Exact;
  /** MPP: the premium was not paid by September 1. DMC: it is overdue now. */
  lapsed: boolean;
  /** What was not paid on time, as debts to CCC. */
  debts: DebtStatement[];
}

export function standingOf(account: PremiumAccount, asOf: IsoDate, rates: Rates): Standing {
  const { contract, premium, credits } = account;
  const waivedOn = contract.waivedOn && contract.waivedOn <= asOf ? contract.waivedOn : undefined;
  const { debts, problem } = tryLateDebts(account, waivedOn ?? asOf, rates);

  const paid = totalCredited(credits, ({ date }) => date <= asOf);
  const lateCharges = sumBy(debts, ({ totalCharged }) => totalCharged);
  const unpaid = dec(premium.total).plus(lateCharges).minus(paid);
  const waived = waivedOn ? max(unpaid, 0) : ZERO;
  const balance = unpaid.minus(waived);
  const notYetDue = sumBy(chargesOf(premium), ({ due, amount }) => (due >= asOf ? amount : 0));
  return {
    premium: premium.total,
    paid: money(paid),
    waived: money(waived),
    lateCharges: problem ? null : money(lateCharges),
    problem,
    balance: money(balance),
    overdue: money(max(balance.minus(notYetDue), 0)),
    lapsed: hasLapsed(account, asOf, waivedOn !== undefined),
    debts,
  };
}

/** What had fallen due by the end of a day and was unpaid, without late charges. */
function arrears({ premium, credits }: PremiumAccount, dueThrough: IsoDate, paidThrough: IsoDate): Decimal {
  const due = sumBy(chargesOf(premium), (charge) => (charge.due <= dueThrough ? charge.amount : 0));
  return due.minus(totalCredited(credits, ({ date }) => date <= paidThrough));
}

/** Paying late does not restore MPP's buy-up coverage, § 1430.109(a)(2). It restores DMC's, § 1430.410(a)(2). */
function hasLapsed(account: PremiumAccount, asOf: IsoDate, waived: boolean): boolean {
  const { year } = account.contract;
  const deadline = premiumDeadline(year);
  if (asOf <= deadline) return false;
  if (programFor(year).name === 'MPP') return arrears(account, deadline, deadline).gt(0);
  return !waived && arrears(account, addDays(asOf, -1), asOf).gt(0);
}

/** A missing rate must not hide that a premium is overdue, so it is reported beside the figures that need none. */
function tryLateDebts(account: PremiumAccount, asOf: IsoDate, rates: Rates): Pick<Standing, 'debts' | 'problem'> {
  try {
    return { debts: lateDebts(account, asOf, rates), problem: null };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { debts: [], problem: error.message };
  }
}

/** One debt for each due date that was missed. What is paid beyond one debt goes to the next. */
function lateDebts({ premium, credits }: PremiumAccount, asOf: IsoDate, rates: Rates): DebtStatement[] {
  const debts: DebtStatement[] = [];
  let payments: DatedAmount[] = credits;
  for (const [due, charges] of sortedGroups(chargesOf(premium), (charge) => charge.due)) {
    if (due >= asOf) break;
    const inTime = sumBy(payments, ({ date, amount }) => (date <= due ? amount : 0));
    const late = payments.filter(({ date }) => date > due);
    const unpaid = sumBy(charges, ({ amount }) => amount).minus(inTime);
    if (unpaid.lte(0)) {
      payments = [{ date: due, amount: money(unpaid.neg()) }, ...late];
      continue;
    }
    const debt = cccDebt({ principal: money(unpaid), delinquent: due, payments: late }, asOf, rates);
    debts.push(debt);
    payments = debt.applications.map(({ date, excess }) => ({ date, amount: excess }));
  }
  return debts;
}
