import { exactCwt, line, totalOf, type Decimal, type DecimalLike, type Line } from '@milkpool/figures';
import type { MonthInput } from '../month/month-input';
import { averageCellCount, type MilkTotals } from '../month/producer-milk';
import type { Report } from '../month/reports';
import { somaticCellAdjustment } from '../prices';

/** § 1000.50(p), on `lb` of milk at the average count of `tested`. */
export function somaticCellLine({ prices }: MonthInput, tested: MilkTotals, lb: DecimalLike, cite: string): Line {
  return line({
    key: 'somaticCells',
    label: 'Somatic cell adjustment',
    cite,
    quantity: exactCwt(lb),
    unit: 'cwt',
    rate: somaticCellAdjustment(prices.somaticCellRate, averageCellCount(tested)),
    from: ['deliveries', 'prices'],
  });
}

/** What a report's producers get for their cell counts, each at their own rate. Null in an order without it. */
export function somaticCellValue(input: MonthInput, report: Report): Decimal | null {
  const cite = input.rules.cites.somaticCells;
  if (cite === null) return null;
  return totalOf(report.producers.map(({ totals }) => somaticCellLine(input, totals, totals.pounds, cite)));
}
