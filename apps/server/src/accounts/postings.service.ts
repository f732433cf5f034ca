import { formatMonth, Refusal, dayOf, type Exact, type IsoDate, type Month } from '@milkpool/figures';
import { FUND_NAMES, type Fund, type OrderNumber } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { assertOffice, AuditLog, Clock, type Context } from '../core';
import { LateCharges } from './late-charges.service';
import { BANK, fundAccount } from './ledger/chart-of-accounts';
import { isBill } from './ledger/handler-entries';
import { LedgerEntry } from './ledger/ledger-entry.entity';
import { Ledger, type NewEntry } from './ledger/ledger.service';
import { Posting } from './ledger/posting.entity';
import { adjustmentEntries, obligationEntries, type RevisionToPost } from './revision-entries';
import { barredAdjustments } from './revision-limits';

/** What a close puts in the ledger, in its own transaction. */
@Injectable()
export class Postings {
  constructor(
    private readonly ledger: Ledger,
    private readonly lateCharges: LateCharges,
    private readonly auditLog: AuditLog,
    private readonly clock: Clock,
  ) {}

  /** What a fund held before its first month. A fund is opened once. */
  async open(ctx: Context, order: OrderNumber, fund: Fund, month: Month, amount: Exact): Promise<void> {
    assertOffice(ctx, order);
    if (await ctx.db.existsBy(LedgerEntry, { order, fund, kind: 'opening' })) return;
    const description = `${FUND_NAMES[fund]}, opening balance`;
    const accounts = { debitAccount: BANK, creditAccount: fundAccount(fund) };
    await this.ledger.post(
      ctx,
      [{ order, fund, month, amount, description, kind: 'opening', date: dayOf(month, 1), ...accounts }],
      { action: 'fund.open', subject: `Order ${order}, ${description}`, order, detail: { fund, amount } },
    );
  }

  /** Posts a first close in full, and of a later revision only the differences. */
  async postRevision(ctx: Context, toPost: RevisionToPost): Promise<void> {
    const { revisionId, order, month, revision, previous, limitException } = toPost;
    assertOffice(ctx, order);
    const today = this.clock.today();
    const { announcement } = toPost.dueDates;
    const date = previous !== null && today > announcement ? today : announcement;
    const entries = previous === null ? obligationEntries(toPost) : await this.adjustments(ctx, toPost, date);

    const event = { subject: `Order ${order}, ${month}, revision ${revision}`, order };
    await this.ledger.post(ctx, entries, { ...event, action: 'ledger.post' });
    await this.lateCharges.correctAfter(ctx, order, entries);

    const lastEntryId = await this.ledger.lastId(ctx);
    await ctx.db.insert(Posting, { revisionId, order, month, revision, date, lastEntryId, recordedOn: today });
    await this.auditLog.record(ctx, {
      ...event,
      action: 'ledger.bill',
      detail: { date, limitException: limitException ?? undefined },
      seals: [{ table: 'ledger_postings', where: { revision_id: revisionId } }],
    });
  }

  private async adjustments(ctx: Context, revision: RevisionToPost, billedOn: IsoDate): Promise<NewEntry[]> {
    const { order, month } = revision;
    const entries = await this.ledger.entries(ctx, { order });
    const bills = entries.filter((entry) => isBill(entry) && entry.month === month);
    const adjustments = adjustmentEntries(revision, billedOn, bills);

    const first = await ctx.db.findOneByOrFail(Posting, { order, month, revision: 1 });
    const facts = { revision, entries, today: this.clock.today(), firstRecordedOn: first.recordedOn };
    const barred = barredAdjustments(adjustments, facts);
    if (barred.length > 0) {
      throw new Refusal(`Order ${order}, ${formatMonth(month)} is past the two-year limit of § 1000.28.`, barred);
    }
    return adjustments;
  }
}
