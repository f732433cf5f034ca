import { max, percentOf, sum, sumBy } from '@milkpool/figures';
import { CLASSES, type MilkClass } from '../classes';
import type { ReportLine } from '../month/book';
import { poundsOf, type Milk } from '../month/producer-milk';
import { divertedMilk, type Report } from '../month/reports';
import {
  addClasses,
  allClasses,
  allIn,
  byPart,
  inSeries,
  lesser,
  partsOf,
  totalParts,
  wholeLb,
  type ByPart,
  type ClassLb,
} from './pounds';
import { formOf } from './receipts';

function weighedAt(basis: 'farm' | 'plant', milk: readonly Milk[]): ByPart<bigint> {
  const weighed = milk.filter(({ delivery }) => delivery.basis === basis);
  return partsOf({ pounds: poundsOf(weighed), butterfatLb: sumBy(weighed, ({ butterfatLb }) => butterfatLb) });
}

/** § 1000.43(b)(1) and (2): the shrinkage that may go to the lowest-priced class. `market` is all the order's milk. */
export function shrinkageAllowance(report: Report, market: readonly Milk[]): ByPart<bigint> {
  if (report.kind === 'cooperative') {
    const pickedUp = market.filter(({ delivery }) => delivery.handlerId === report.handlerId);
    const onPlantWeights = weighedAt('plant', pickedUp);
    return byPart((part) => wholeLb(percentOf('0.5', onPlantWeights[part])));
  }

  const bulk = (item: ReportLine['item']): ByPart<bigint> =>
    totalParts(
      report.lines.filter((line) => line.item === item && formOf(line) === 'bulk' && line.otherPlantId !== null),
    );
  const arrived = report.milk.filter(({ delivery }) => delivery.plantId === report.plantId);
  const terms: [percent: string, lb: ByPart<bigint>][] = [
    ['2', weighedAt('farm', arrived)],
    ['1.5', weighedAt('plant', arrived)],
    ['1.5', bulk('receipt')],
    ['0.5', weighedAt('plant', divertedMilk(report))],
    ['-1.5', bulk('transfer')],
  ];
  return byPart((part) => wholeLb(max(0, sum(terms.map(([percent, lb]) => percentOf(percent, lb[part]))))));
}

/** § 1000.43(b)(3): past the allowance, shrinkage follows the reported uses from Class I down. */
export function classifyShrinkage(lb: bigint, allowance: bigint, reported: ClassLb, lowestPriced: MilkClass): ClassLb {
  const allowed = lesser(lb, allowance);
  const excess = inSeries(lb - allowed, reported, CLASSES);
  // Milk with no use to follow is unaccounted for, and so takes Class I (§ 1000.27).
  const unaccounted = lb - allowed - allClasses(excess);
  return addClasses([allIn(lowestPriced, allowed), excess, allIn(1, unaccounted)]);
}
