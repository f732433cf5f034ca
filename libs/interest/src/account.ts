import {
  dec,
  min,
  money,
  sum,
  sumBy,
  ZERO,
  type Decimal,
  type DecimalLike,
  type Exact,
  type IsoDate,
  type Step,
} from '@milkpool/figures';
import { CHARGES, periodStep, roundOnce, type Accrued, type Charge, type InterestPeriod } from './period';

export type Part = Charge | 'principal';

export const PARTS: readonly Part[] = [...CHARGES, 'principal'];

/** One charge, as of the day on which it was made. */
export interface Assessment {
  date: IsoDate;
  charge: Charge;
  amount: Exact;
  /** Empty for administrative costs. */
  periods: InterestPeriod[];
}

/** Where a payment or a waiver went. */
export interface Application {
  kind: 'payment' | 'waiver';
  date: IsoDate;
  amount: Exact;
  to: Partial<Record<Part, Exact>>;
  /** What was left over once nothing was owed. */
  excess: Exact;
}

/** A debt while it is replayed: what is owed of each part, and how it came to that. */
export class Account {
  readonly assessments: Assessment[] = [];
  readonly applications: Application[] = [];
  readonly steps: Step[] = [];
  private readonly parts = new Map<Part, Decimal>();

  constructor(principal: DecimalLike) {
    this.parts.set('principal', dec(principal));
  }

  owed(part: Part): Decimal {
    return this.parts.get(part) ?? ZERO;
  }

  get balance(): Decimal {
    return sum(this.parts.values());
  }

  charged(charge?: Charge): Decimal {
    const made = this.assessments.filter((assessment) => !charge || assessment.charge === charge);
    return sumBy(made, ({ amount }) => amount);
  }

  applied(kind: Application['kind']): Decimal {
    const made = this.applications.filter((application) => application.kind === kind);
    return sumBy(made, ({ amount }) => amount);
  }

  /** Charges what some periods of one kind accrued, rounded once. */
  assess(date: IsoDate, accrued: readonly Accrued[]): void {
    const periods = roundOnce(accrued);
    const charge = periods[0]?.charge;
    if (!charge) return;
    this.add({ date, charge, amount: money(sumBy(periods, ({ amount }) => amount)), periods });
    this.steps.push(...periods.map(periodStep));
  }

  add(assessment: Assessment): void {
    const { charge, amount } = assessment;
    this.assessments.push(assessment);
    this.parts.set(charge, this.owed(charge).plus(amount));
  }

  apply(kind: Application['kind'], date: IsoDate, amount: DecimalLike, order: readonly Part[]): Application {
    const to: Application['to'] = {};
    let left = dec(amount);
    for (const part of order) {
      const taken = min(left, this.owed(part));
      if (taken.isZero()) continue;
      to[part] = money(taken);
      this.parts.set(part, this.owed(part).minus(taken));
      left = left.minus(taken);
    }
    const application = { kind, date, amount: money(amount), to, excess: money(left) };
    this.applications.push(application);
    return application;
  }

  /** Makes every unpaid charge principal. */
  capitalize(): void {
    const { balance } = this;
    this.parts.clear();
    this.parts.set('principal', balance);
  }
}
