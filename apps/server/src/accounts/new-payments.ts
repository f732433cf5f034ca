import { blocking, dec, formatDollars, warning, type Exact, type Finding, type Source } from '@milkpool/figures';
import type { LedgerEntry } from './ledger/ledger-entry.entity';
import { amountReceived, type PaymentFacts } from './payment-entries';

export interface ReportedPayment extends PaymentFacts {
  amount: Exact;
  reference: string;
  source?: Source;
}

type Known = Pick<ReportedPayment, 'date' | 'amount' | 'fund'>;

function keyOf(handlerId: string | null, reference: string | null): string {
  return JSON.stringify([handlerId, reference]);
}

function conflict(payment: ReportedPayment, known: Known): Finding | null {
  const { handlerId, reference, source } = payment;
  const place = { ...source, column: 'reference', handlerId };
  const recorded = `Handler ${handlerId}'s payment ${reference} is recorded as ${formatDollars(known.amount)} on ${known.date}`;
  const remedy = 'To change it, reverse it and record it under a new reference.';
  if (!dec(known.amount).eq(payment.amount)) {
    return blocking('payment-conflict', `${recorded}, not ${formatDollars(payment.amount)}. ${remedy}`, place);
  }
  if (known.date === payment.date && known.fund === payment.fund) return null;
  const differs = known.date === payment.date ? 'fund' : 'date';
  return warning(
    'payment-repeated',
    `${recorded}, so this one with another ${differs} is passed over. ${remedy}`,
    place,
  );
}

/** Of one order's reported payments, those not yet recorded. A handler's reference names one payment for ever. */
export function newPayments(
  reported: readonly ReportedPayment[],
  recorded: readonly LedgerEntry[],
): { fresh: ReportedPayment[]; findings: Finding[] } {
  const known = new Map<string, Known>(
    recorded.map((entry) => [
      keyOf(entry.handlerId, entry.reference),
      { date: entry.date, fund: entry.fund, amount: amountReceived(entry) },
    ]),
  );
  const fresh: ReportedPayment[] = [];
  const findings: Finding[] = [];
  for (const payment of reported) {
    const key = keyOf(payment.handlerId, payment.reference);
    const earlier = known.get(key);
    if (earlier) {
      const finding = conflict(payment, earlier);
      if (finding) findings.push(finding);
    } else {
      known.set(key, payment);
      fresh.push(payment);
    }
  }
  return { fresh, findings };
}
