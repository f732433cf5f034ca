import { Refusal, type Finding } from '@milkpool/figures';
import type { LimitException, OrderNumber } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { Payments } from '../accounts/payments.service';
import type { Context } from '../core';
import { Imports, type ImportResult, type Period, type StoredFile } from '../intake';
import { Revisions } from '../revisions';
import { changedSinceClose, Closing, type CloseOutcome } from './closing';
import { MonthInputs } from './month-inputs';

export interface BookToSettle {
  files: StoredFile[];
  /** Allows closed months their next revision. */
  reason?: string;
  limitException?: LimitException;
  assumePaid: boolean;
}

export interface SettledBook {
  imported: ImportResult;
  months: CloseOutcome[];
  /** The months that could not be closed. Their orders' later months were not tried. */
  refused: { message: string; findings: readonly Finding[] }[];
}

/** Imports a book and closes its months, oldest first, in one transaction. */
@Injectable()
export class BookSettler {
  constructor(
    private readonly imports: Imports,
    private readonly inputs: MonthInputs,
    private readonly revisions: Revisions,
    private readonly closing: Closing,
    private readonly payments: Payments,
  ) {}

  /** If a month is refused, those that closed stay closed. If none did, the import is undone as well. */
  async settle(ctx: Context, { files, reason, limitException, assumePaid }: BookToSettle): Promise<SettledBook> {
    const imported = await this.imports.import(ctx, files, { origin: 'book', reason });
    const { periods } = imported;
    if (!reason) for (const period of periods) await this.refuseIfChanged(ctx, period);

    const months = new Map<string, CloseOutcome>();
    const refused = new Map<OrderNumber, Refusal>();
    for (const period of periods) {
      if (refused.has(period.order)) continue;
      const lastOfBook = periods.findLast(({ order }) => order === period.order) === period;
      try {
        const outcomes = await ctx.db.transaction(async () => {
          const closed = await this.closing.close(ctx, { ...period, reason, limitException });
          if (assumePaid)
            for (const { order, month } of closed) await this.payments.assumePaid(ctx, order, month, { lastOfBook });
          return closed;
        });
        for (const outcome of outcomes) {
          const key = `${outcome.month} ${outcome.order}`;
          if (outcome.status !== 'unchanged' || !months.has(key)) months.set(key, outcome);
        }
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        refused.set(period.order, error);
      }
    }

    const refusals = [...refused.values()].map(({ message, findings }) => ({ message, findings }));
    if (refusals.length > 0 && [...months.values()].every(({ status }) => status === 'unchanged')) {
      throw new Refusal(
        `${refusals.map(({ message }) => message).join(' ')} Nothing was imported.`,
        refusals.flatMap(({ findings }) => findings),
      );
    }
    return { imported, months: [...months.values()], refused: refusals };
  }

  private async refuseIfChanged(ctx: Context, period: Period): Promise<void> {
    if (!(await this.revisions.find(ctx, period.order, period.month))) return;
    const changes = await this.closing.changes(ctx, await this.inputs.gather(ctx, period.order, period.month));
    if (changes.length > 0) throw changedSinceClose(period, changes);
  }
}
