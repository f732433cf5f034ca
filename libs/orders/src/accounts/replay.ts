import { groupBy, sumBy, type IsoDate } from '@milkpool/figures';
import type { Account, Item, LateCharge, Obligation, Payment, Standing } from './account';
import { lateChargeOn, nextChargeDate } from './late-charge';
import { OpenItems } from './open-items';

/** Whether one of the two is a payment and the other an obligation that it may pay. */
function pays(mayPay: (payment: Payment, obligation: Obligation) => boolean): (debit: Item, credit: Item) => boolean {
  return (debit, credit) => {
    const payment = debit.payment ?? credit.payment;
    const obligation = debit.obligation ?? credit.obligation;
    return payment !== null && obligation !== null && mayPay(payment, obligation);
  };
}

function settleDay(items: OpenItems, day: IsoDate): void {
  items.settle(
    day,
    pays((payment, obligation) => payment.obligationId === obligation.id),
  );
  items.settle(
    day,
    pays((payment, obligation) => payment.fund === obligation.fund),
  );
  items.settle(
    day,
    pays((payment) => payment.fund === null),
  );
  items.settle(day, (debit) => debit.payment !== null);
  for (const payout of items.debits.filter(({ payment }) => payment?.date === day)) items.takeBack(day, payout);
  // § 1000.70: whatever stands to the handler's credit is set against what has fallen due.
  items.settle(day, ({ obligation }) => obligation !== null && obligation.due <= day);
}

/** The days on which open debts are charged. Each is worked out once, since calendar arithmetic is the slow part. */
class ChargeDays {
  private readonly nextByDue = new Map<IsoDate, IsoDate>();

  next(due: IsoDate, after: IsoDate): IsoDate {
    const known = this.nextByDue.get(due);
    if (known !== undefined && known > after) return known;
    const next = nextChargeDate(due, after);
    this.nextByDue.set(due, next);
    return next;
  }
}

/**
 * Plays an account from its first entry to the end of a day. Each day brings its late charges, on what the day before
 * left unpaid; then new obligations and payments; then offsets.
 */
export function replayAccount(account: Account, asOf: IsoDate, { charged = true } = {}): Standing {
  const obligationsOn = groupBy(account.obligations, ({ date }) => date);
  const paymentsOn = groupBy(account.payments, ({ date }) => date);
  const dueDays = account.obligations.map(({ due }) => due);
  const daysToCome = [...new Set([...obligationsOn.keys(), ...paymentsOn.keys(), ...dueDays])].sort().reverse();

  const items = new OpenItems();
  const chargeDays = new ChargeDays();
  const charges: LateCharge[] = [];
  let pending: { debt: Item; obligation: Obligation; date: IsoDate }[] = [];

  for (let day = daysToCome.at(-1); day !== undefined && day <= asOf;) {
    const today = day;
    for (const { debt, obligation, date } of pending.filter((charge) => charge.date === today)) {
      const amount = lateChargeOn(debt.open);
      if (amount.isZero()) continue;
      charges.push({ obligation, date, base: debt.open, amount });
      debt.open = debt.open.plus(amount);
      debt.openCharges = debt.openCharges.plus(amount);
    }
    for (const obligation of obligationsOn.get(today) ?? []) items.addObligation(obligation);
    for (const payment of paymentsOn.get(today) ?? []) items.addPayment(payment);
    settleDay(items, today);

    if (daysToCome.at(-1) === today) daysToCome.pop();
    pending = (charged ? items.debits : []).flatMap((debt) =>
      debt.obligation ? [{ debt, obligation: debt.obligation, date: chargeDays.next(debt.obligation.due, today) }] : [],
    );
    day = [...daysToCome.slice(-1), ...pending.map(({ date }) => date)].sort()[0];
  }

  const { debits, credits, settlements } = items;
  const balance = sumBy(debits, ({ open }) => open).minus(sumBy(credits, ({ open }) => open));
  return { balance, charges, debits, credits, settlements };
}
