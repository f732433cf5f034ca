import { compareText, dec, min, ZERO, type Decimal, type IsoDate } from '@milkpool/figures';
import { FUNDS } from '../month';
import type { Item, Obligation, Payment, Settlement } from './account';

/** By due date, then the month of the milk, then the order of `FUNDS`. */
function oldestFirst(a: Obligation, b: Obligation): number {
  return (
    compareText(a.due, b.due) ||
    compareText(a.month, b.month) ||
    FUNDS.indexOf(a.fund) - FUNDS.indexOf(b.fund) ||
    a.id - b.id
  );
}

/** Money comes before obligations, so that nothing is offset which cash can settle. */
function settlingOrder(a: Item, b: Item): number {
  if (a.obligation && b.obligation) return oldestFirst(a.obligation, b.obligation);
  if (a.payment && b.payment) return compareText(a.payment.date, b.payment.date) || a.payment.id - b.payment.id;
  return a.payment ? -1 : 1;
}

/** The two sides of an account, and the settlements made between them so far. */
export class OpenItems {
  readonly settlements: Settlement[] = [];
  private readonly openDebits = new Set<Item>();
  private readonly openCredits = new Set<Item>();

  get debits(): Item[] {
    return [...this.openDebits].sort(settlingOrder);
  }

  get credits(): Item[] {
    return [...this.openCredits].sort(settlingOrder);
  }

  addObligation(obligation: Obligation): void {
    this.add({ obligation, payment: null }, dec(obligation.amount));
  }

  addPayment(payment: Payment): void {
    this.add({ obligation: null, payment }, dec(payment.amount).neg());
  }

  /** Settles each pair that `belong` together, oldest first, and a debt's charges before its principal. */
  settle(date: IsoDate, belong: (debit: Item, credit: Item) => boolean): void {
    if (this.openDebits.size === 0 || this.openCredits.size === 0) return;
    const debits = this.debits;
    for (const credit of this.credits) {
      for (const debit of debits) {
        if (credit.open.isZero()) break;
        if (!debit.open.isZero() && belong(debit, credit)) this.pair(date, debit, credit);
      }
    }
  }

  /**
   * Money paid out beyond all that the handler is owed takes back what settled its debts: the offsets of the claim that
   * it was meant for, and then the latest first.
   */
  takeBack(date: IsoDate, payout: Item): void {
    const ofDebt = ({ debit }: Settlement): boolean => debit.obligation !== null;
    const ofOwnClaim = (settlement: Settlement): boolean =>
      ofDebt(settlement) && settlement.credit.obligation?.id === payout.payment?.obligationId;
    while (!payout.open.isZero()) {
      const latest = this.settlements.findLast(ofOwnClaim) ?? this.settlements.findLast(ofDebt);
      if (!latest) return;
      this.reopen(latest, min(payout.open, latest.amount));
      this.pair(date, payout, latest.credit);
    }
  }

  private add(source: Pick<Item, 'obligation' | 'payment'>, owed: Decimal): void {
    if (owed.isZero()) return;
    (owed.gt(0) ? this.openDebits : this.openCredits).add({ ...source, open: owed.abs(), openCharges: ZERO });
  }

  private pair(date: IsoDate, debit: Item, credit: Item): void {
    const amount = min(debit.open, credit.open);
    const charges = min(amount, debit.openCharges);
    debit.open = debit.open.minus(amount);
    debit.openCharges = debit.openCharges.minus(charges);
    credit.open = credit.open.minus(amount);
    if (debit.open.isZero()) this.openDebits.delete(debit);
    if (credit.open.isZero()) this.openCredits.delete(credit);
    this.settlements.push({ date, debit, credit, amount, charges });
  }

  private reopen(settlement: Settlement, amount: Decimal): void {
    const { debit, credit } = settlement;
    const charges = amount.minus(min(amount, settlement.amount.minus(settlement.charges)));
    debit.open = debit.open.plus(amount);
    debit.openCharges = debit.openCharges.plus(charges);
    credit.open = credit.open.plus(amount);
    this.openDebits.add(debit);
    this.openCredits.add(credit);
    settlement.amount = settlement.amount.minus(amount);
    settlement.charges = settlement.charges.minus(charges);
    if (settlement.amount.isZero()) this.settlements.splice(this.settlements.lastIndexOf(settlement), 1);
  }
}
