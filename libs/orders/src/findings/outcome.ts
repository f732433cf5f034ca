import { formatDollars, formatFigure, warning, type Finding } from '@milkpool/figures';
import { subtractedAt, type ClassifiedReport } from '../classification/classify-report';
import { allClasses, PARTS, type Part } from '../classification/pounds';
import type { Market } from '../month/market';
import type { ProducerCheck } from '../month/month-result';
import { within } from './filing';

// Warnings that only show once the month is worked out.

/** A pound or two either way is the rounding of tests, not milk. */
const ROUNDING_LB = 2n;

function unaccountedFor(classified: ClassifiedReport, part: Part): Finding[] {
  const { report, parts, allowance } = classified;
  const place = within(report, report.lines[0]?.source);
  const shrinkage = allClasses(parts[part].shrinkage);
  const overage = allClasses(subtractedAt(classified, ['11'])[part]);
  if (shrinkage > allowance[part] + ROUNDING_LB) {
    const message =
      `${report.id} has ${formatFigure(shrinkage)} lb of ${part} shrinkage against an allowance of ` +
      `${formatFigure(allowance[part])} lb; the rest is classified from Class I down. Check that every use is reported.`;
    return [warning('large-shrinkage', message, place)];
  }
  const message = `${report.id} used ${formatFigure(overage)} lb more ${part} than it received, and is charged for the overage. Check that every receipt is reported.`;
  return overage > ROUNDING_LB ? [warning('overage', message, place)] : [];
}

export function outcomeWarnings({ reports }: Market, checks: readonly ProducerCheck[]): Finding[] {
  const negative = checks
    .filter((check) => check.final.startsWith('-'))
    .map(({ producerId, reportId, handlerId, final }) => {
      const message = `The final payment to producer ${producerId} from ${reportId} is ${formatDollars(final)}; it is carried to next month. Check the deductions.`;
      return warning('negative-final', message, { reportId, handlerId });
    });
  return [...reports.flatMap((classified) => PARTS.flatMap((part) => unaccountedFor(classified, part))), ...negative];
}
