import {
  defineCalculator,
  field,
  formatMoney,
  money,
  monthOf,
  sortBy,
  sumBy,
  type Calculator,
  type Step,
} from '@milkpool/figures';
import { z } from 'zod';
import { LATE_CHARGE_CITE, LATE_CHARGE_PCT } from './late-charge';
import { replayAccount } from './replay';

const overdueAccount = defineCalculator({
  name: 'overdue-account',
  title: 'Charges on an overdue account',
  law: '7 CFR 1000.78',
  input: z.strictObject({
    principal: field.money('Amount owed'),
    due: field.date('Due date'),
    payments: z
      .array(z.strictObject({ date: field.date('Date'), amount: field.money('Amount') }))
      .default([])
      .meta({ title: 'Payments' }),
    asOf: field.date('As of'),
  }),
  example: {
    principal: '250000.00',
    due: '2025-04-16',
    payments: [{ date: '2025-05-02', amount: '100000.00' }],
    asOf: '2025-06-30',
  },
  calculate({ principal, due, payments, asOf }) {
    const made = payments.filter(({ date }) => date <= asOf);
    const date = due < asOf ? due : asOf;
    const standing = replayAccount(
      {
        obligations: [{ id: 0, fund: 'producer_settlement', month: monthOf(due), date, due, amount: principal }],
        payments: made.map((payment, id) => ({ ...payment, id, fund: null, obligationId: null })),
      },
      asOf,
    );
    const events = [
      ...standing.charges.map((charge) => ({
        date: charge.date,
        label: `Late charge on ${charge.date}`,
        working: `${formatMoney(charge.base)} × ${LATE_CHARGE_PCT}%`,
        value: money(charge.amount),
      })),
      ...made.map((payment) => ({
        date: payment.date,
        label: `Paid on ${payment.date}`,
        value: money(payment.amount),
      })),
    ];
    const charges = money(sumBy(standing.charges, ({ amount }) => amount));
    const balance = money(standing.balance);
    const paid = sumBy(made, ({ amount }) => amount);
    const steps: Step[] = [
      { label: `Due on ${due}`, value: money(principal) },
      ...sortBy(events, (event) => event.date).map(({ date: _date, ...step }) => step),
      {
        label: `Balance on ${asOf}`,
        working: `${formatMoney(principal)} + ${formatMoney(charges)} − ${formatMoney(paid)}`,
        value: balance,
      },
    ].map((step) => ({ ...step, cite: LATE_CHARGE_CITE }));
    return { charges, balance, steps };
  },
});

export const accountCalculators: Calculator[] = [overdueAccount];
