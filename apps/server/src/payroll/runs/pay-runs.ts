import { formatMonth, indexBy, type Month } from '@milkpool/figures';
import { completionLines, PAYDAY_NAMES } from '@milkpool/orders';
import type { BroughtLine, OrderNumber, Payday, PayItem, PayPeriod } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { AuditLog, Clock, type Context } from '../../core';
import { PayRunRecord } from './pay-run.entity';

export type PayRun = Omit<PayRunRecord, 'items'>;

/** One payment of one handler's month. */
export interface PayrollKey {
  order: OrderNumber;
  month: Month;
  handlerId: string;
  payment: Payday;
}

export function payrollName({ order, month, handlerId, payment }: PayrollKey): string {
  return `${PAYDAY_NAMES[payment].toLowerCase()} of handler ${handlerId} for ${formatMonth(month)} in order ${order}`;
}

/** Of runs listed oldest first, those that no later one of the list has replaced. */
export function standingRuns(runs: readonly PayRun[]): PayRun[] {
  return [...indexBy(runs, ({ month, handlerId, payment }) => [month, handlerId, payment].join('\t')).values()];
}

/** Payrolls as they were run. It holds every handler's, whoever asks. */
@Injectable()
export class PayRuns {
  constructor(
    private readonly auditLog: AuditLog,
    private readonly clock: Clock,
  ) {}

  /** Oldest first. */
  ofMonths(ctx: Context, order: OrderNumber, months: Month[]): Promise<PayRun[]> {
    return ctx.db.find(PayRunRecord, { where: { order, month: In(months) }, order: { id: 'ASC' } });
  }

  /** Oldest first. */
  ofHandler(ctx: Context, order: OrderNumber, handlerId: string): Promise<PayRun[]> {
    return ctx.db.find(PayRunRecord, { where: { order, handlerId }, order: { id: 'ASC' } });
  }

  async items(ctx: Context, { id }: Pick<PayRun, 'id'>): Promise<PayItem[]> {
    return (await ctx.db.findOneOrFail(PayRunRecord, { select: { id: true, items: true }, where: { id } })).items;
  }

  /** The lines that pay what these runs held back. */
  async completions(ctx: Context, period: PayPeriod, runIds: readonly number[]): Promise<BroughtLine[]> {
    const lines: BroughtLine[] = [];
    for (const id of runIds) {
      const select = { id: true, month: true, items: true };
      const { month, items } = await ctx.db.findOneOrFail(PayRunRecord, { select, where: { id } });
      lines.push(...completionLines(period, month, items));
    }
    return lines;
  }

  async add(ctx: Context, run: Omit<PayRunRecord, 'id' | 'madeAt' | 'madeOn' | 'madeBy'>): Promise<void> {
    const made = { madeAt: this.clock.now(), madeOn: this.clock.today(), madeBy: ctx.actor.name };
    const { id } = await ctx.db.save(ctx.db.create(PayRunRecord, { ...run, ...made }));
    await this.auditLog.record(ctx, {
      action: 'payroll.run',
      subject: `Run ${run.run} of the ${payrollName(run)}`,
      order: run.order,
      reason: run.reason ?? undefined,
      seals: [{ table: 'pay_runs', ids: [id] }],
    });
  }
}
