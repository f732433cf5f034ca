import { amountLine, cwt, dec, formatDollars, sumBy, totalOf, ZERO, type Decimal, type Line } from '@milkpool/figures';
import type { Pool, ReportResult } from '../month/month-result';
import type { OrderRules } from '../rules/order-rules';

/** A skim-fat pool counts unregulated milk at its own test, but § .71(b) credits it at 3.5% butterfat. */
function unregulatedTestDifference({ unregulated, uniformSkim, uniformButterfat, uniformPrice }: Pool): Decimal {
  if (uniformSkim === null || uniformButterfat === null) return ZERO;
  const { skimLb, butterfatLb } = unregulated;
  const counted = cwt(skimLb).times(uniformSkim).plus(dec(butterfatLb).times(uniformButterfat));
  return counted.minus(cwt(dec(skimLb).plus(butterfatLb)).times(uniformPrice));
}

/**
 * Accounts for the net of all that reports owe the fund and are owed by it, and throws if more is left over than the
 * rounding of lines can explain. `current` is the announced price applied to the reports as they now stand.
 */
export function proveFund(rules: OrderRules, announced: Pool, current: Pool, reports: readonly ReportResult[]): Line[] {
  const { pool: cites, producerValue } = rules.cites;
  const netOf = (some: readonly ReportResult[]): Decimal => sumBy(some, (report) => report.netDueFund);
  const named = [
    amountLine({ key: 'reserve', label: 'Reserve held back', cite: cites.reserve, amount: announced.reserve }),
    amountLine({
      key: 'fundAddition',
      label: 'Paid out of the unobligated balance',
      cite: cites.fundAddition,
      amount: dec(announced.fundAddition).neg(),
    }),
    amountLine({
      key: 'revised',
      label: 'Changes since the price was announced',
      cite: '§ 1000.77',
      amount: dec(current.reserve).minus(announced.reserve),
    }),
    amountLine({
      key: 'unregulatedTest',
      label: 'Unregulated milk credited at 3.5% butterfat, not at its own test',
      cite: producerValue,
      amount: unregulatedTestDifference(current),
    }),
    amountLine({
      key: 'excluded',
      label: 'Handlers left out of the computation',
      cite: `§ ${rules.part}.61`,
      amount: netOf(reports.filter(({ inPool }) => !inPool)),
    }),
  ];
  const rounding = netOf(reports).minus(totalOf(named));

  const roundedLines = reports.flatMap((report) => [...report.producerValueLines, ...report.locationLines]).length;
  // A report's pounds are rounded to whole ones, while its lines by plant keep any fraction.
  const fractionalMilk = dec(announced.ppd ?? 0)
    .abs()
    .times('0.005')
    .times(reports.length);
  if (
    rounding.abs().gt(
      dec('0.005')
        .times(roundedLines + 3)
        .plus(fractionalMilk),
    )
  ) {
    throw new Error(`The producer-settlement fund is out of balance by ${formatDollars(rounding)}.`);
  }
  const all = [
    ...named,
    amountLine({ key: 'rounding', label: 'Rounding of lines to the cent', cite: producerValue, amount: rounding }),
  ];
  return all.filter(({ key, amount }) => key === 'reserve' || !dec(amount).isZero());
}
