import { amountLine, dec, groupBy, max, min, money, type Line } from '@milkpool/figures';
import type { MonthInput } from '../month/month-input';
import type { Overpayment, ProducerCheck } from '../month/month-result';

function withhold(
  check: ProducerCheck,
  total: 'overpaid' | 'marginPremium',
  heading: Pick<Line, 'label' | 'cite' | 'amount'>,
): void {
  const earlier = check.lessLines.filter(({ key }) => key.startsWith(total)).length;
  check.lessLines.push(amountLine({ key: earlier === 0 ? total : `${total}.${earlier + 1}`, ...heading }));
  check[total] = money(dec(check[total]).plus(heading.amount));
  check.final = money(dec(check.final).minus(heading.amount));
}

/** By gross; a tie goes to the lower report. */
function largest(checks: readonly ProducerCheck[]): ProducerCheck | undefined {
  return checks.toSorted((a, b) => dec(b.gross).cmp(a.gross))[0];
}

/**
 * Takes off the checks what a producer owes from before: last month's negative final payment, and then margin program
 * premiums, which never take a check below zero. Returns what is still overpaid, for the next month.
 */
export function withholdFrom(checks: readonly ProducerCheck[], input: MonthInput): Overpayment[] {
  const checksOf = groupBy(checks, (check) => check.producerId);
  const unrecovered: Overpayment[] = [];

  for (const overpayment of input.carried.overpaid) {
    const { producerId, handlerId, reportId, amount } = overpayment;
    const fromHandler = (checksOf.get(producerId) ?? []).filter((check) => check.handlerId === handlerId);
    const check = fromHandler.find((each) => each.reportId === reportId) ?? largest(fromHandler);
    if (!check) unrecovered.push(overpayment);
    else
      withhold(check, 'overpaid', {
        label: 'Overpaid in an earlier month',
        cite: input.rules.cites.finalPayment,
        amount,
      });
  }

  for (const { producerId, amount: asked, label, cite } of input.marginInstalments) {
    const check = largest(checksOf.get(producerId) ?? []);
    const amount = min(asked, max(0, check?.final ?? 0));
    if (check && amount.gt(0)) withhold(check, 'marginPremium', { label, cite, amount: money(amount) });
  }

  const negative = checks.filter((check) => check.final.startsWith('-'));
  return [
    ...unrecovered,
    ...negative.map(({ handlerId, reportId, producerId, final }) => ({
      handlerId,
      reportId,
      producerId,
      amount: money(dec(final).neg()),
    })),
  ];
}
