// One handler's account, written from the rulings and sharing no code with the product: whole cents, a day at a time.

export const toCents = (amount: string) => BigInt(amount.replace('.', ''));

export function toDollars(cents: bigint) {
  const digits = (cents < 0n ? -cents : cents).toString().padStart(3, '0');
  return `${cents < 0n ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

export const dayAfter = (date: string, days = 1) =>
  new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);

function isChargeDay(due, day) {
  const wanted = Number(dayAfter(due).slice(8));
  const today = Number(day.slice(8));
  return day > due && (today === wanted || (today < wanted && dayAfter(day).endsWith('-01')));
}

const FUND_ORDER = ['producer_settlement', 'administrative', 'marketing_service'];
const age = ({ due, month, fund }) => `${due} ${month} ${FUND_ORDER.indexOf(fund)}`;

export class AccountModel {
  bills: { date: string; due: string; month: string; fund: string; cents: bigint }[] = [];
  payments: { date: string; cents: bigint }[] = [];

  on(asOf: string) {
    let debts = [];
    let credit = 0n;
    let charges = 0n;
    const settle = (cents, mayPay) => {
      for (const debt of debts.filter(mayPay)) {
        const paid = cents < debt.left ? cents : debt.left;
        debt.left -= paid;
        cents -= paid;
      }
      debts = debts.filter(({ left }) => left > 0n);
      return cents;
    };

    const [first] = [...this.bills, ...this.payments].map(({ date }) => date).sort();
    for (let day = first; day <= asOf; day = dayAfter(day)) {
      for (const debt of debts.filter(({ due }) => isChargeDay(due, day))) {
        const charge = (debt.left + 50n) / 100n;
        debt.left += charge;
        charges += charge;
      }
      for (const bill of this.bills.filter(({ date }) => date === day)) {
        if (bill.cents < 0n) credit -= bill.cents;
        else debts.push({ ...bill, left: bill.cents });
      }
      debts.sort((a, b) => age(a).localeCompare(age(b)));
      for (const { cents } of this.payments.filter(({ date }) => date === day)) {
        credit += cents < 0n ? cents : settle(cents, () => true);
      }
      if (credit > 0n) credit = settle(credit, ({ due }) => due <= day);
    }
    return { balance: debts.reduce((total, { left }) => total + left, -credit), charges };
  }
}
