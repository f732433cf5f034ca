import { dec, groupBy, money, sumBy, type Exact, type IsoDate } from '@milkpool/figures';
import type { DebtStatement } from './debt';
import type { Charge } from './period';

/** What one charge, at one rate, grew by up to a day. */
export interface ChargeMovement {
  date: IsoDate;
  charge: Charge;
  cite: string | null;
  days: number | null;
  ratePct: Exact | null;
  amount: Exact;
}

type Running = Omit<ChargeMovement, 'date'>;

function runningTotals({ assessments }: DebtStatement): Map<string, Running> {
  const parts = assessments.flatMap(({ charge, amount, periods }): Running[] =>
    periods.length > 0 ? periods : [{ charge, amount, cite: null, days: null, ratePct: null }],
  );
  const totals = new Map<string, Running>();
  for (const [key, group] of groupBy(parts, ({ charge, ratePct }) => `${charge} ${ratePct}`)) {
    const { charge, cite, ratePct } = group[0];
    const days = ratePct === null ? null : group.reduce((count, part) => count + (part.days ?? 0), 0);
    totals.set(key, { charge, cite, ratePct, days, amount: money(sumBy(group, ({ amount }) => amount)) });
  }
  return totals;
}

/**
 * The steps between statements of one debt, oldest first. They add up to the last statement's charges, so posting
 * interest along the way never changes what it comes to. Days that earned less than a cent wait for the next step.
 */
export function chargeMovements(statements: readonly DebtStatement[]): ChargeMovement[] {
  const movements: ChargeMovement[] = [];
  const moved = new Map<string, Running>();
  for (const statement of statements) {
    for (const [key, total] of runningTotals(statement)) {
      const before = moved.get(key);
      const growth = dec(total.amount).minus(before?.amount ?? 0);
      if (growth.isZero()) continue;
      const days = total.days === null ? null : total.days - (before?.days ?? 0);
      movements.push({ ...total, date: statement.asOf, days, amount: money(growth) });
      moved.set(key, total);
    }
  }
  return movements;
}
