import { blocking, formatDollars, warning, type Finding, type Month } from '@milkpool/figures';
import type { DueDates, OrderNumber } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { Accounts } from '../accounts/accounts.service';
import { Clock, type Context } from '../core';
import { Book, Deliveries } from '../intake';
import { Revisions } from '../revisions';
import { exclusionsTable } from './tables';

export interface UnpaidStanding {
  handlerId: string;
  amount: string;
  months: Month[];
  /** Whether staff have confirmed that it is left out. */
  excluded: boolean;
}

/** Whether the months before allow a month its first close. */
@Injectable()
export class Standing {
  constructor(
    private readonly accounts: Accounts,
    private readonly book: Book,
    private readonly deliveries: Deliveries,
    private readonly revisions: Revisions,
    private readonly clock: Clock,
  ) {}

  /** Each month's pool takes its fund balance from those before, so months close in order. */
  async sequence(ctx: Context, order: OrderNumber, month: Month): Promise<Finding[]> {
    const last = (await this.revisions.closedMonths(ctx, order)).at(-1);
    if (last !== undefined && last > month) {
      const message = `Order ${order} is already closed through ${last}, and months close in order. Settle ${month} in a database of its own.`;
      return [blocking('out-of-order', message)];
    }
    const skipped = (await this.deliveries.periods(ctx, { order })).find(
      (open) => open.month < month && open.month > (last ?? ''),
    );
    if (!skipped) return [];
    const message = `Order ${order} has deliveries for ${skipped.month}, which is not closed.`;
    // Before the first close, older files may be kept for reference only.
    return [
      last
        ? blocking('out-of-order', `${message} Close it first.`)
        : warning('earlier-month-open', `${message} It cannot be closed after ${month} is.`),
    ];
  }

  /** § .61: a handler that has not paid the fund is left out, once staff confirm that no payment is waiting to be recorded. */
  async unpaid(
    ctx: Context,
    order: OrderNumber,
    month: Month,
    dueDates: DueDates,
  ): Promise<{ handlers: UnpaidStanding[]; findings: Finding[] }> {
    const confirmed = await this.book.rows(ctx, exclusionsTable, { order, month });
    const unpaid = await this.accounts.unpaidBefore(ctx, order, month, dueDates.announcement);
    const handlers = unpaid.map((each) => ({
      ...each,
      excluded: confirmed.some(({ handlerId }) => handlerId === each.handlerId),
    }));

    const today = this.clock.today();
    const overdue =
      unpaid.length > 0 && today > dueDates.announcement
        ? await this.accounts.unpaidBefore(ctx, order, month, today)
        : unpaid;

    const owing = handlers.map(({ handlerId, amount, months, excluded }) => {
      const owes = `Handler ${handlerId} has ${formatDollars(amount)} unpaid to the producer-settlement fund for ${months.join(', ')}`;
      if (excluded)
        return warning('handler-excluded', `${owes}, and is left out of the pool computation.`, { handlerId });
      if (!overdue.some((each) => each.handlerId === handlerId && each.months.some((owed) => months.includes(owed)))) {
        const message = `Handler ${handlerId} paid for ${months.join(', ')} only after ${dueDates.announcement}. It stays in the pool unless you confirm that it is left out.`;
        return warning('handler-paid-late', message, { handlerId });
      }
      const remedy = `Record the payment, or confirm that § ${1000 + order}.61 leaves the handler out.`;
      return blocking('handler-unpaid', `${owes}. ${remedy}`, { handlerId });
    });
    const needless = confirmed
      .filter((row) => !unpaid.some(({ handlerId }) => handlerId === row.handlerId))
      .map(({ handlerId, source }) =>
        warning('exclusion-not-needed', `Handler ${handlerId} owes nothing overdue, so it stays in the pool.`, source),
      );
    return { handlers, findings: [...owing, ...needless] };
  }
}
