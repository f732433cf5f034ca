import {
  amountLine,
  cwt,
  dec,
  formatDollars,
  line,
  max,
  min,
  money,
  sortedGroups,
  sumBy,
  totalOf,
  warning,
  ZERO,
  type Decimal,
  type Finding,
  type Line,
} from '@milkpool/figures';
import { totalLb } from '../../classification/pounds';
import type { Market } from '../../month/market';
import type { MonthInput } from '../../month/month-input';
import type { HurricaneAccount, HurricaneResult } from '../credits-types';
import { prorate } from '../funds/proration';
import { class1ProducerLb } from '../funds/settle-fund';
import type { HurricaneRules } from '../rules';
import { costLines } from './costs';
import { SURCHARGE_SETTING } from './surcharge';

export interface Reimbursement {
  result: HurricaneResult | null;
  valueLines: { reportId: string; line: Line }[];
  findings: Finding[];
}

interface OpenAccount extends Pick<HurricaneAccount, 'handlerId' | 'costs' | 'total' | 'paidBefore'> {
  unpaid: Decimal;
  /** What later months have paid, which a revision of this one must not pay again. */
  paidSince: Decimal;
}

function openAccounts(rules: HurricaneRules, input: MonthInput): OpenAccount[] {
  return sortedGroups(input.filed.credits.hurricaneCosts, ({ handlerId }) => handlerId).map(([handlerId, own]) => {
    const payments = input.carried.credits.hurricanePayments.filter((payment) => payment.handlerId === handlerId);
    const paidBefore = sumBy(own, ({ reimbursed }) => reimbursed).plus(
      sumBy(payments, ({ month, amount }) => (month < input.month ? amount : ZERO)),
    );
    const paidSince = sumBy(payments, ({ month, amount }) => (month > input.month ? amount : ZERO));
    const costs = costLines(own, rules, input.rules);
    const total = totalOf(costs);
    const unpaid = max(total.minus(paidBefore), ZERO);
    return { handlerId, costs, total: money(total), paidBefore: money(paidBefore), unpaid, paidSince };
  });
}

/** § 1006.60(a) lets the increase be reduced once it would raise more than is left to pay. */
function surplusWarning({ rules, filed }: MonthInput, unpaid: Decimal, cap: Line): Finding[] {
  if (!rules.class1Surcharge || SURCHARGE_SETTING in filed.settings || unpaid.gte(cap.amount)) return [];
  const message =
    `The Class I increase raises about ${formatDollars(cap.amount)}, and ${formatDollars(unpaid)} of hurricane costs is ` +
    `unpaid; the rest goes to the pool. Enter the hurricane_costs, or reduce it with ${SURCHARGE_SETTING} (${rules.class1Surcharge.cite}).`;
  return [warning('surcharge-surplus', message)];
}

/** § 1006.60(g) to (i): unpaid costs come off the handlers' values, within the month's cap and pro rata beyond it. */
export function reimburse(rules: HurricaneRules, { input, reports }: Market): Reimbursement {
  const cap = line({
    key: 'cap',
    label: 'Most that the month may pay',
    cite: rules.cites.cap,
    quantity: cwt(totalLb(reports, class1ProducerLb)),
    unit: 'cwt',
    rate: rules.capPerCwt,
  });
  const open = openAccounts(rules, input);
  const allUnpaid = sumBy(open, ({ unpaid }) => unpaid);
  const findings = surplusWarning(input, allUnpaid, cap);
  if (allUnpaid.isZero()) return { result: null, valueLines: [], findings };

  const reportIdOf = (handlerId: string): string | undefined =>
    reports.find(({ report }) => report.handlerId === handlerId)?.report.id;
  const reporting = open.filter(({ handlerId }) => reportIdOf(handlerId) !== undefined);
  const shares = prorate(
    reporting.map(({ handlerId, unpaid }) => [handlerId, unpaid]),
    dec(cap.amount),
  );
  const accounts = open.map(({ unpaid, paidSince, ...account }) => {
    const share = shares.find(({ handlerId }) => handlerId === account.handlerId)?.paid ?? ZERO;
    const paid = min(share, max(unpaid.minus(paidSince), ZERO));
    return { ...account, paid: money(paid), carriedForward: money(unpaid.minus(paid)) };
  });

  const waiting = open
    .filter((account) => !reporting.includes(account) && account.unpaid.gt(0))
    .map(({ handlerId, unpaid }) => {
      const message = `${handlerId} has no report this month, so its ${formatDollars(unpaid)} of hurricane costs waits for a month in which it has one.`;
      return warning('hurricane-costs-wait', message, { handlerId });
    });
  const valueLines = accounts.flatMap(({ handlerId, paid, carriedForward }) => {
    const reportId = reportIdOf(handlerId);
    if (reportId === undefined || dec(paid).isZero()) return [];
    const cite = dec(carriedForward).isZero() ? rules.cites.costs : rules.cites.proration;
    const label = `${rules.name} costs reimbursed`;
    return [{ reportId, line: amountLine({ key: 'credit.hurricane', label, cite, amount: dec(paid).neg() }) }];
  });
  const result = { cap, paid: money(sumBy(accounts, ({ paid }) => paid)), accounts };
  return { result, valueLines, findings: [...findings, ...waiting] };
}
