import { groupBy, type NonEmpty } from '@milkpool/figures';
import { byPart, notBelowZero, partsOf, productLb, proRata, totalLb, type ByPart } from '../classification/pounds';
import type { Delivery, ReportLine } from '../month/book';
import type { Directory } from '../month/directory';
import { totalMilk, withTests, type Milk } from '../month/producer-milk';
import { isProducerMilk, reportIdOf } from '../month/reports';
import type { OrderRules } from '../rules/order-rules';

/** Milk that has left one report, by the plant where it arrived. */
export interface DepooledMilk {
  reportId: string;
  plantId: string;
  lb: ByPart<bigint>;
}

type NewLine = Pick<ReportLine, 'reportId' | 'item' | 'form' | 'origin' | 'pounds' | 'butterfatLb'>;

/** What a month's producer milk lost between two states of its deliveries, in whole pounds as the reports count it. */
export function depooledMilk(
  before: readonly Delivery[],
  after: readonly Delivery[],
  rules: OrderRules,
  directory: Directory,
): DepooledMilk[] {
  const byRoute = (deliveries: readonly Delivery[]): Map<string, NonEmpty<Milk>> =>
    groupBy(
      withTests(deliveries, rules).filter(({ delivery }) => isProducerMilk(delivery, directory)),
      ({ delivery }) => `${reportIdOf(delivery, directory)}\t${delivery.plantId}`,
    );
  const left = byRoute(after);
  const poundsOf = (milk: Milk[] = []): ByPart<bigint> => partsOf(totalMilk(milk));
  return [...byRoute(before)].flatMap(([key, milk]) => {
    const [{ delivery }] = milk;
    const [had, has] = [poundsOf(milk), poundsOf(left.get(key))];
    const lb = byPart((part) => had[part] - has[part]);
    return productLb(lb) > 0n ? [{ reportId: reportIdOf(delivery, directory), plantId: delivery.plantId, lb }] : [];
  });
}

/** Takes the milk off its diversion lines pro rata, so that each class keeps its share. */
function lessDiverted(lines: readonly ReportLine[], { plantId, lb }: DepooledMilk): ReportLine[] {
  const diversions = lines
    .filter(({ item, otherPlantId }) => item === 'diversion' && otherPlantId === plantId)
    .map((line, index) => ({ id: String(index), line, had: partsOf(line) }));
  const butterfat = new Map(proRata(notBelowZero(lb.butterfat), diversions, ({ had }) => had.butterfat));
  // The pounds must agree exactly, even where the lines show less butterfat than the deliveries.
  const skimLb = productLb(lb) - totalLb(butterfat.values(), (share) => share);
  const skim = new Map(proRata(notBelowZero(skimLb), diversions, ({ had }) => had.skim));
  const shares = { skim, butterfat };

  return lines.map((line) => {
    const diversion = diversions.find((each) => each.line === line);
    if (!diversion) return line;
    const left = byPart((part) => diversion.had[part] - (shares[part].get(diversion) ?? 0n));
    return { ...line, pounds: String(productLb(left)), butterfatLb: String(left.butterfat) };
  });
}

/**
 * A report's lines once some of its milk is not pooled. Diverted milk leaves the diversion lines, and milk that reached
 * the plant becomes a receipt from dairy farmers for other markets, § 1000.44(a)(3)(v).
 */
export function linesAfterDepooling(
  lines: readonly ReportLine[],
  depooled: readonly DepooledMilk[],
): (ReportLine | NewLine)[] {
  const receipts = depooled
    .filter(({ reportId, plantId }) => reportId === plantId)
    .map(({ reportId, lb }): NewLine => {
      const figures = { pounds: String(productLb(lb)), butterfatLb: String(lb.butterfat) };
      return { reportId, item: 'receipt', form: 'bulk', origin: 'other_market', ...figures };
    });
  return [...depooled.reduce(lessDiverted, [...lines]), ...receipts];
}
