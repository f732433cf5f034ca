import { addMonths, monthOf, type IsoDate, type Month } from '@milkpool/figures';
import {
  differences,
  dueDates,
  LATE_CHARGE_CITE,
  ORDER_REGIME,
  paymentDate,
  type Difference,
  type DueDates,
  type FundObligation,
  type LimitException,
  type OrderNumber,
} from '@milkpool/orders';
import { describeObligation } from './account-lines';
import { fundAccount, handlerAccount } from './ledger/chart-of-accounts';
import type { LedgerEntry } from './ledger/ledger-entry.entity';
import type { NewEntry } from './ledger/ledger.service';

export interface RevisionToPost {
  revisionId: number;
  order: OrderNumber;
  month: Month;
  revision: number;
  dueDates: DueDates;
  obligations: FundObligation[];
  /** Those of the revision before; null at the first close. */
  previous: FundObligation[] | null;
  /** Reports that this revision is the first to hold. */
  lateReportIds: string[];
  limitException?: LimitException | null;
}

type Party = Pick<FundObligation, 'handlerId' | 'fund' | 'basis'>;

function entryFor(
  { order, month, revisionId }: RevisionToPost,
  { handlerId, fund, basis }: Party,
): Omit<NewEntry, 'kind' | 'date' | 'amount'> {
  return {
    order,
    month,
    revisionId,
    handlerId,
    fund,
    regime: ORDER_REGIME,
    debitAccount: handlerAccount(handlerId),
    creditAccount: fundAccount(fund),
    description: describeObligation({ fund, month }),
    detail: { basis },
  };
}

/** A first close is dated by its month's own calendar, whenever it is run. */
export function obligationEntries(revision: RevisionToPost): NewEntry[] {
  return revision.obligations.map((obligation) => {
    const { amount, due, cite } = obligation;
    return {
      ...entryFor(revision, obligation),
      kind: 'obligation',
      date: revision.dueDates.announcement,
      amount,
      due,
      cite,
    };
  });
}

/** § 1000.77: the first such payment date after the day of the bill. */
function nextPaymentDate(revision: RevisionToPost, difference: Difference, billedOn: IsoDate): IsoDate {
  const own = paymentDate(revision.dueDates, difference);
  if (own > billedOn) return own;
  const earliest = addMonths(monthOf(billedOn), -1);
  for (let month = earliest > revision.month ? earliest : addMonths(revision.month, 1); ; month = addMonths(month, 1)) {
    const date = paymentDate(dueDates(revision.order, month), difference);
    if (date > billedOn) return date;
  }
}

/** Each points at the entry of the first close that it corrects, where there was one. */
export function adjustmentEntries(
  revision: RevisionToPost,
  billedOn: IsoDate,
  bills: readonly LedgerEntry[],
): NewEntry[] {
  return differences(revision.obligations, revision.previous ?? [], revision.lateReportIds).map((difference) => {
    const { handlerId, fund, basis, amount, late } = difference;
    const corrected = bills.find(
      (bill) => bill.handlerId === handlerId && bill.fund === fund && bill.detail.basis === basis,
    );
    const common = entryFor(revision, difference);
    const timing = late
      ? { date: revision.dueDates.announcement, due: paymentDate(revision.dueDates, difference) }
      : { date: billedOn, due: nextPaymentDate(revision, difference, billedOn) };
    return {
      ...common,
      ...timing,
      kind: 'adjustment',
      amount,
      refersTo: corrected?.id,
      description: `${late ? 'Late report' : 'Audit adjustment'}, revision ${revision.revision}: ${common.description}`,
      cite: late ? LATE_CHARGE_CITE : '§ 1000.77',
      detail: { basis, lateReport: late },
    };
  });
}
