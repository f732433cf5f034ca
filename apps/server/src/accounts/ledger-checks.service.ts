import { blocking, formatDollars, groupBy, type Finding, type Month } from '@milkpool/figures';
import { differences, FUND_NAMES, type FundObligation, type OrderNumber } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { maySee, type Context } from '../core';
import { chargeDifferences } from './charge-differences';
import { BANK, fundAccount, handlerAccount, INTEREST, OTHER_DEBTS, UNCLAIMED } from './ledger/chart-of-accounts';
import { isBill, obligationOf } from './ledger/handler-entries';
import type { EntryKind, LedgerEntry } from './ledger/ledger-entry.entity';
import { Ledger } from './ledger/ledger.service';
import { Posting } from './ledger/posting.entity';

export interface StoredObligations {
  revisionId: number;
  order: OrderNumber;
  month: Month;
  revision: number;
  obligations: FundObligation[];
}

/** The two accounts between which each kind of entry moves money. */
function expectedAccounts({ kind, handlerId, fund }: LedgerEntry): (string | null)[] {
  const ofHandler = handlerId === null ? null : handlerAccount(handlerId);
  const ofFund = fund === null ? null : fundAccount(fund);
  const byKind: Partial<Record<EntryKind, (string | null)[]>> = {
    opening: [BANK, ofFund],
    obligation: [ofHandler, ofFund],
    adjustment: [ofHandler, ofFund],
    late_charge: [ofHandler, fundAccount('administrative')],
    payment: [ofHandler, BANK],
    reversal: [ofHandler, BANK],
    debt: [ofHandler, OTHER_DEBTS],
    interest: [ofHandler, INTEREST],
    debt_payment: [ofHandler, BANK],
    unclaimed_held: [BANK, UNCLAIMED],
    unclaimed_released: [BANK, UNCLAIMED],
  };
  return byKind[kind] ?? [];
}

function isWellFormed(entry: LedgerEntry): boolean {
  const expected = expectedAccounts(entry);
  const complete = !isBill(entry) || (entry.month !== null && entry.due !== null);
  return complete && expected.includes(entry.debitAccount) && expected.includes(entry.creditAccount);
}

function malformed({ id, order, debitAccount, creditAccount, kind }: LedgerEntry): Finding {
  const sides = `debits ${debitAccount} and credits ${creditAccount}`;
  return blocking('ledger-entry', `Order ${order}: entry ${id} ${sides}, which does not fit its kind, ${kind}.`);
}

function unevenReversals(entries: readonly LedgerEntry[]): Finding[] {
  const byId = new Map(entries.map((entry) => [entry.id, entry]));
  return entries
    .filter(({ kind }) => kind === 'reversal' || kind === 'unclaimed_released')
    .filter((entry) => {
      const undone = entry.refersTo === null ? undefined : byId.get(entry.refersTo);
      return undone?.amount !== entry.amount || undone.debitAccount !== entry.creditAccount;
    })
    .map(({ order, id, refersTo }) =>
      blocking('ledger-reversal', `Order ${order}: entry ${id} does not cancel entry ${refersTo}, as it should.`),
    );
}

function asObligation(bill: LedgerEntry): FundObligation {
  const { fund, amount, due } = obligationOf(bill);
  const basis = bill.detail.basis ?? 'pool';
  return { handlerId: bill.handlerId ?? '', fund, basis, amount, due, cite: bill.cite ?? '', byReport: {} };
}

/** Through each revision, what its month has billed must be what that revision says is owed. */
function againstRevision(stored: StoredObligations, bills: readonly LedgerEntry[]): Finding[] {
  const { order, month, revision, revisionId } = stored;
  const billed = bills.filter((bill) => (bill.revisionId ?? 0) <= revisionId).map(asObligation);
  return differences(billed, stored.obligations, []).map(({ handlerId, fund, amount }) =>
    blocking(
      'ledger-obligation',
      `Order ${order}, ${month}, revision ${revision}: the ledger bills handler ${handlerId} ` +
        `${formatDollars(amount.abs())} ${amount.isNeg() ? 'less' : 'more'} than the revision does (${FUND_NAMES[fund]}).`,
    ),
  );
}

function wrongCharges(entries: readonly LedgerEntry[]): Finding[] {
  return chargeDifferences(entries, null).map(({ order, handlerId, date, refersTo, amount }) =>
    blocking(
      'ledger-late-charge',
      `Order ${order}: handler ${handlerId}'s late charge of ${date} on entry ${refersTo} ` +
        `needs a correction of ${formatDollars(amount)}.`,
    ),
  );
}

/** The ledger's part of `verify`. Rows changed behind its back are the audit log's to find. */
@Injectable()
export class LedgerChecks {
  constructor(private readonly ledger: Ledger) {}

  /** `revisions` must hold every stored revision of the orders checked: those given, or else all that the actor may see. */
  async check(
    ctx: Context,
    revisions: readonly StoredObligations[],
    orders?: readonly OrderNumber[],
  ): Promise<{ entries: number; findings: Finding[] }> {
    const all = orders ?? new Set([...(await this.ledger.orders(ctx)), ...revisions.map(({ order }) => order)]);
    const checked = { entries: 0, findings: [] as Finding[] };
    for (const order of [...all].filter((each) => maySee(ctx.actor, { order: each, handlerId: null }))) {
      const entries = await this.ledger.entries(ctx, { order });
      const sound = entries.filter(isWellFormed);
      const stored = revisions.filter((revision) => revision.order === order);
      const bills = groupBy(sound.filter(isBill), ({ month }) => month);
      checked.entries += entries.length;
      checked.findings.push(
        ...entries.filter((entry) => !isWellFormed(entry)).map(malformed),
        ...unevenReversals(sound),
        ...(await this.unmatchedRevisions(ctx, order, stored, sound)),
        ...stored.flatMap((revision) => againstRevision(revision, bills.get(revision.month) ?? [])),
        ...wrongCharges(sound),
      );
    }
    return checked;
  }

  private async unmatchedRevisions(
    ctx: Context,
    order: OrderNumber,
    stored: readonly StoredObligations[],
    entries: readonly LedgerEntry[],
  ): Promise<Finding[]> {
    const postings = await ctx.db.findBy(Posting, { order });
    const unposted = stored.filter(({ revisionId }) => !postings.some((each) => each.revisionId === revisionId));
    const known = new Set(stored.map(({ revisionId, month }) => `${revisionId} ${month}`));
    const strays = entries.filter((entry) => isBill(entry) && !known.has(`${entry.revisionId} ${entry.month}`));
    return [
      ...unposted.map(({ month, revision }) => `Order ${order}, ${month}: revision ${revision} was never posted.`),
      ...strays.map(({ id }) => `Order ${order}: entry ${id} is a bill that belongs to no stored revision.`),
    ].map((message) => blocking('ledger-revision', message));
  }
}
