import { dec, money, NotFound, sortBy, sumBy, type Exact, type IsoDate, type Month } from '@milkpool/figures';
import { replayAccount, type OrderNumber } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { LessThan, LessThanOrEqual } from 'typeorm';
import { assertAccount, type Context } from '../core';
import { accountLines, type AccountLine } from './account-lines';
import { accountOf } from './ledger/handler-entries';
import type { LedgerEntry } from './ledger/ledger-entry.entity';
import { Ledger } from './ledger/ledger.service';
import { Posting } from './ledger/posting.entity';

export interface StatementRequest {
  order: OrderNumber;
  month: Month;
  revision: number;
  handlerId: string;
}

export interface AccountStatement {
  date: IsoDate;
  /** That of the monthly statement before; null for the first. */
  previousDate: IsoDate | null;
  previousBalance: Exact;
  entries: AccountLine[];
  balance: Exact;
}

type Lines = Map<string, AccountLine>;

function linesAt({ date, lastEntryId }: Posting, entries: readonly LedgerEntry[]): Lines {
  const known = entries.filter(({ id }) => id <= lastEntryId);
  return accountLines(known, replayAccount(accountOf(known), date), date);
}

/** New lines, and corrections to the late charges that the statement before showed. */
function changes(before: Lines, now: Lines): AccountLine[] {
  const added = [...now].filter(([key]) => !before.has(key)).map(([, line]) => line);
  const corrected = [...before].flatMap(([key, line]) => {
    const change = dec(now.get(key)?.amount ?? 0).minus(line.amount);
    return change.isZero() ? [] : [{ ...line, description: `Corrected. ${line.description}`, amount: money(change) }];
  });
  return sortBy([...corrected, ...added], ({ date }) => date);
}

function total(lines: Lines): Exact {
  return money(sumBy(lines.values(), ({ amount }) => amount));
}

@Injectable()
export class AccountStatements {
  constructor(private readonly ledger: Ledger) {}

  /**
   * A handler's account from the monthly statement before through a revision's postings. It reads only what was in the
   * ledger then, so whatever is recorded later goes on a later statement.
   */
  async forRevision(ctx: Context, { order, month, revision, handlerId }: StatementRequest): Promise<AccountStatement> {
    assertAccount(ctx, order, handlerId);
    const posting = await ctx.db.findOneBy(Posting, { order, month, revision });
    if (!posting) throw new NotFound(`Order ${order} has no revision ${revision} of ${month}.`);
    const previous = await ctx.db.findOne(Posting, {
      where: { order, revision: 1, revisionId: LessThan(posting.revisionId), date: LessThanOrEqual(posting.date) },
      order: { date: 'DESC' },
    });

    const entries = await this.ledger.entries(ctx, { order, handlerId });
    const before = previous ? linesAt(previous, entries) : new Map<string, AccountLine>();
    const now = linesAt(posting, entries);
    return {
      date: posting.date,
      previousDate: previous?.date ?? null,
      previousBalance: total(before),
      entries: changes(before, now),
      balance: total(now),
    };
  }
}
