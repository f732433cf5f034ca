import { compareText, dec, groupBy, min, sumBy, type Decimal, type Exact } from '@milkpool/figures';
import { formOf } from '../../classification/receipts';
import type { ReportLine } from '../../month/book';
import type { FundRules } from '../rules';
import type { FundFiling, Load } from './loads';

/** The bulk milk that plants sent on: to a nonpool plant, or for a delivery credit also to a pool supply plant. */
export function offsettingTransfers({ kind }: FundRules, { facts, directory }: FundFiling): ReportLine[] {
  return facts.filed.reportLines.filter((line) => {
    if (line.item !== 'transfer' || formOf(line) !== 'bulk') return false;
    return (
      !directory.isPoolPlant(line.otherPlantId) ||
      (kind === 'delivery' && directory.kindOf(line.otherPlantId) === 'supply')
    );
  });
}

function mostDistantFirst(a: Load & { miles: Exact }, b: Load & { miles: Exact }): number {
  return dec(b.miles).cmp(a.miles) || compareText(a.claimantId, b.claimantId) || compareText(a.origin, b.origin);
}

/** § .82(d)(1) and § .84(e): a day's transfers offset that day's claimed loads at the plant, the most distant first. */
export function offsetSameDay<Measured extends Load & { miles: Exact }>(
  loads: readonly Measured[],
  transfers: readonly ReportLine[],
): (Measured & { offsetLb: Decimal })[] {
  const dated = transfers.filter(({ date }) => date !== null);
  const sentOn = groupBy(dated, ({ reportId, date }) => `${reportId}\t${date}`);
  return [...groupBy(loads, ({ plantId, date }) => `${plantId}\t${date}`)].flatMap(([day, received]) => {
    let left = sumBy(sentOn.get(day) ?? [], ({ pounds }) => pounds);
    return received.toSorted(mostDistantFirst).map((load) => {
      const offsetLb = min(left, load.pounds);
      left = left.minus(offsetLb);
      return { ...load, offsetLb };
    });
  });
}
