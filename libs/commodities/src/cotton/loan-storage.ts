import {
  addDays,
  cents,
  daysBetween,
  exact,
  field,
  min,
  money,
  percentOf,
  Refusal,
  type Decimal,
  type IsoDate,
  type Step,
} from '@milkpool/figures';
import { z } from 'zod';

const GRACE_DAYS = 15;
const PCT_OF_2006_RATE = 90;
/** Loans run for months, so a period past this is a mistyped year. */
const MOST_DAYS = 1830;

const spell = z.strictObject({ from: field.date('First day'), through: field.date('Last day') });

export const storage = z.strictObject({
  bales: z.int().min(1).meta({ title: 'Bales' }),
  tariff2005: field.decimal('2005 tariff, or the one CCC assigned ($/bale/month)'),
  rate2006: field.decimal('2006 storage rate ($/bale/month)'),
  began: field.date('Loan period began, if not on disbursement').optional(),
  notified: field.date('Warehouse notified of the loan').optional(),
  outside: z.array(spell).max(100).default([]).meta({ title: 'Stored outside' }),
});

type Storage = z.output<typeof storage>;

export interface AccruedStorage {
  days: number;
  amount: Decimal;
  steps: Step[];
}

function isOutside({ outside }: Storage, date: IsoDate): boolean {
  return outside.some(({ from, through }) => from <= date && date <= through);
}

/** § 1427.19(h)(2): the 15 days from the notice count even outside, if the bale was inside when they ran out. */
function earnsCredit(stored: Storage, date: IsoDate): boolean {
  if (!isOutside(stored, date)) return true;
  if (stored.notified === undefined) return false;
  const deadline = addDays(stored.notified, GRACE_DAYS);
  return stored.notified <= date && date < deadline && !isOutside(stored, deadline);
}

/** Storage runs from the first day of the loan period up to, but not on, the day of repayment. */
export function accruedStorage(stored: Storage, disbursed: IsoDate, repaid: IsoDate): AccruedStorage {
  const began = stored.began ?? disbursed;
  if (began > repaid) throw new Refusal('storage.began: must not be after repaid.');
  if (daysBetween(began, repaid) > MOST_DAYS) {
    throw new Refusal(`storage: the loan period from ${began} is over five years. Check the dates.`);
  }
  const backward = stored.outside.findIndex(({ from, through }) => through < from);
  if (backward >= 0) throw new Refusal(`storage.outside[${backward}].through: must not be before from.`);

  const period = Array.from({ length: daysBetween(began, repaid) }, (_, day) => addDays(began, day));
  const days = period.filter((date) => earnsCredit(stored, date)).length;
  const rate = min(stored.tariff2005, percentOf(PCT_OF_2006_RATE, stored.rate2006));
  const amount = cents(rate.times(stored.bales).times(days).times(12).div(365));
  const steps = [
    {
      label: 'Storage rate ($/bale/month)',
      cite: '§ 1427.19(h)(1)',
      working: `Lower of ${stored.tariff2005} and ${PCT_OF_2006_RATE}% × ${stored.rate2006}`,
      value: exact(rate, 2),
    },
    {
      label: 'Days of storage',
      cite: '§ 1427.19(h)(2), (3)',
      working: `${period.length} from ${began} − ${period.length - days} outside`,
      value: String(days),
    },
    {
      label: 'Accrued storage ($)',
      cite: '§ 1427.19(h)',
      working: `${stored.bales} × ${exact(rate, 2)} × 12 × ${days} ÷ 365`,
      value: money(amount),
    },
  ];
  return { days, amount, steps };
}
