import { formatDollars, formatMonth, money, type Exact, type IsoDate, type Month } from '@milkpool/figures';
import {
  FUND_NAMES,
  LATE_CHARGE_CITE,
  LATE_CHARGE_PCT,
  ORDER_REGIME,
  type Fund,
  type LateCharge,
  type Obligation,
  type Standing,
} from '@milkpool/orders';
import { owedBy } from './ledger/chart-of-accounts';
import type { EntryKind, LedgerEntry } from './ledger/ledger-entry.entity';

export interface AccountLine {
  date: IsoDate;
  kind: EntryKind;
  description: string;
  fund: Fund | null;
  /** The month of the milk. */
  month: Month | null;
  regime: string | null;
  cite: string | null;
  due: IsoDate | null;
  reference: string | null;
  /** Positive: the handler owes more. */
  amount: Exact;
  /** Of interest under another regime. */
  days: number | null;
  ratePct: Exact | null;
}

/** An obligation is charged at most once a day. */
export function chargeKey(obligationId: number | null, date: IsoDate): string {
  return `${date} charge on ${obligationId}`;
}

export function describeObligation({ fund, month }: Pick<Obligation, 'fund' | 'month'>): string {
  return `${FUND_NAMES[fund]}, ${formatMonth(month)}`;
}

export function describeCharge({ obligation, base }: LateCharge): string {
  return `Late charge, ${LATE_CHARGE_PCT}% of ${formatDollars(base)}: ${describeObligation(obligation)}`;
}

function chargeLine(charge: LateCharge): AccountLine {
  return {
    date: charge.date,
    kind: 'late_charge',
    description: describeCharge(charge),
    fund: 'administrative',
    month: charge.obligation.month,
    regime: ORDER_REGIME,
    cite: LATE_CHARGE_CITE,
    due: null,
    reference: null,
    amount: money(charge.amount),
    days: null,
    ratePct: null,
  };
}

function entryLine(entry: LedgerEntry): AccountLine {
  const { date, kind, description, fund, month, regime, cite, due, reference, detail } = entry;
  const interest = { days: detail.days ?? null, ratePct: detail.ratePct ?? null };
  return {
    date,
    kind,
    description,
    fund,
    month,
    regime,
    cite,
    due,
    reference,
    amount: money(owedBy(entry)),
    ...interest,
  };
}

/**
 * A handler's lines through a day, each under a key that it keeps. Late charges come from the replay, so they show
 * whether or not they have been posted. They go first, since a day's charges come before its payments.
 */
export function accountLines(
  entries: readonly LedgerEntry[],
  standing: Standing,
  asOf: IsoDate,
): Map<string, AccountLine> {
  const shown = entries.filter(
    (entry) => entry.date <= asOf && entry.kind !== 'late_charge' && !owedBy(entry).isZero(),
  );
  return new Map([
    ...standing.charges.map((charge) => [chargeKey(charge.obligation.id, charge.date), chargeLine(charge)] as const),
    ...shown.map((entry) => [`entry ${entry.id}`, entryLine(entry)] as const),
  ]);
}
