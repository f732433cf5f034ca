import { money, sortedGroups, sumBy, type Exact, type IsoDate, type Month } from '@milkpool/figures';
import { checkPayroll, type OrderNumber, type PayFault, type UnreportedPayday } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { assertHandler, assertOrder, Clock, maySee, unrestricted, type Context } from '../core';
import type { Period } from '../intake';
import { Revisions } from '../revisions';
import { FinalInputs } from './runs/final-inputs';
import { PayRuns } from './runs/pay-runs';

export interface PayrollCheck {
  order: OrderNumber;
  month: Month;
  asOf: IsoDate;
  /** When the payroll reports are due, § .31. */
  reportsDue: IsoDate;
  faults: PayFault[];
  /** These could not be checked. */
  unreported: UnreportedPayday[];
  underpaid: Exact;
  paidLate: Exact;
  unauthorized: Exact;
  lateCharges: Exact;
}

/** Holds the payroll reports of § .31 against what the order required. It records nothing. */
@Injectable()
export class PayrollChecks {
  constructor(
    private readonly finals: FinalInputs,
    private readonly runs: PayRuns,
    private readonly revisions: Revisions,
    private readonly clock: Clock,
  ) {}

  async check(
    asked: Context,
    period: Period,
    only: { handlerId?: string; asOf?: IsoDate } = {},
  ): Promise<PayrollCheck> {
    const { order, month } = period;
    const { asOf = this.clock.today() } = only;
    assertOrder(asked.actor, order);
    if (only.handlerId !== undefined) assertHandler(asked.actor, only.handlerId);
    const ctx = unrestricted(asked);
    const closes = await this.finals.history(ctx, period);
    const runs = await this.runs.ofMonths(ctx, order, [month]);
    const reports = await this.revisions.reports(ctx, await this.revisions.get(ctx, order, month), only);

    const faults: PayFault[] = [];
    const unreported: UnreportedPayday[] = [];
    for (const [handlerId] of sortedGroups(reports, (report) => report.handlerId)) {
      if (!maySee(asked.actor, { handlerId })) continue;
      const run = runs.findLast((each) => each.handlerId === handlerId && each.payment === 'final');
      const { facts } = await closes.input(handlerId, { ...run, throughRevisionId: closes.paidThrough(run) });
      const found = checkPayroll(facts, asOf);
      faults.push(...found.faults);
      unreported.push(...found.unreported);
    }

    const total = (sort: PayFault['fault']): Exact =>
      money(sumBy(faults, ({ fault, amount }) => (fault === sort ? amount : 0)));
    return {
      ...{ order, month, asOf, reportsDue: closes.first.dueDates.payrollReport, faults, unreported },
      underpaid: total('underpayment'),
      paidLate: total('late_payment'),
      unauthorized: total('unauthorized_deduction'),
      lateCharges: money(sumBy(faults, ({ lateCharge }) => lateCharge)),
    };
  }
}
