import { groupBy, warning, type Finding } from '@milkpool/figures';
import { inventoryOf } from '../classification/allocation-table';
import type { ReportLine } from './book';
import type { Inventory, SkimAndButterfat } from './month-result';

function isSame(a: SkimAndButterfat, b: SkimAndButterfat): boolean {
  return a.skimLb === b.skimLb && a.butterfatLb === b.butterfatLb;
}

function openingLine(like: ReportLine, form: keyof Inventory, { skimLb, butterfatLb }: SkimAndButterfat): ReportLine {
  const blank = {
    otherPlantId: null,
    origin: null,
    class: null,
    product: null,
    date: null,
    credit: null,
    inAreaLb: null,
  };
  const pounds = String(BigInt(skimLb) + BigInt(butterfatLb));
  const kept = form === 'packaged' ? 'packaged' : 'bulk';
  return { ...like, ...blank, item: 'opening_inventory', form: kept, pounds, butterfatLb, esl: false, offset: false };
}

/**
 * Follows an audit into the next month. A report that opens with a closing inventory which a revision has since
 * corrected opens with the corrected one. `closings` holds each report's inventory in every revision, oldest first.
 */
export function restateOpenings(
  filed: readonly ReportLine[],
  closings: ReadonlyMap<string, readonly Inventory[]>,
): { lines: ReportLine[]; warnings: Finding[] } {
  let lines = [...filed];
  const warnings: Finding[] = [];
  for (const [reportId, own] of groupBy(filed, (line) => line.reportId)) {
    const history = closings.get(reportId) ?? [];
    const corrected = history.at(-1);
    const opening = inventoryOf({ lines: own }, 'opening_inventory');
    for (const form of ['packaged', 'other'] as const) {
      const outdated = history.some((closing) => isSame(closing[form], opening[form]));
      if (!corrected || !outdated || isSame(corrected[form], opening[form])) continue;

      const replaced = own.filter(
        (line) => line.item === 'opening_inventory' && (line.form === 'packaged') === (form === 'packaged'),
      );
      const restated = openingLine(replaced[0] ?? own[0], form, corrected[form]);
      lines = [...lines.filter((line) => !replaced.includes(line)), restated];
      const message = `The ${restated.form} opening inventory of ${reportId} is taken as ${restated.pounds} lb, as last month's closing inventory was revised.`;
      warnings.push(warning('opening-restated', message, { ...restated.source, reportId }));
    }
  }
  return { lines, warnings };
}
