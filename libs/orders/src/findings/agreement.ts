import { blocking, formatFigure, groupBy, indexBy, warning, type Finding } from '@milkpool/figures';
import { CLASSES } from '../classes';
import { agreedClasses, pairTransfers } from '../classification/pool-transfers';
import { PARTS, productLb, totalParts, wholeLb, type ByPart } from '../classification/pounds';
import { classNamed } from '../classification/products';
import { isShipment } from '../classification/shipments';
import type { ReportLine } from '../month/book';
import { poundsOf } from '../month/producer-milk';
import { divertedMilk, type Report } from '../month/reports';
import { within, type Filing } from './filing';

// Whether two accounts of the same milk agree.

export function describeLb(lb: ByPart<bigint>): string {
  return `${formatFigure(productLb(lb))} lb with ${formatFigure(lb.butterfat)} lb of butterfat`;
}

export function checkTransfers({ directory, reports }: Filing): Finding[] {
  const reportsById = indexBy(reports, (report) => report.id);
  return pairTransfers(reports, directory).flatMap((pair) => {
    const { shipperId, receiverId, form, shipped, received } = pair;
    const [shipper, receiver] = [reportsById.get(shipperId), reportsById.get(receiverId)];
    // A report that is missing altogether has a finding of its own.
    if (!shipper?.lines.length || !receiver?.lines.length || shipper === receiver) return [];

    const [sent, arrived] = [totalParts(shipped), totalParts(received)];
    if (PARTS.some((part) => sent[part] !== arrived[part])) {
      // Each side is told only its own figure, since a handler sees its own findings.
      const mismatch = (report: Report, lines: ReportLine[], moved: string, other: ReportLine[]): Finding[] => {
        const otherSide = other.length === 0 ? 'which reports no such transfer' : 'which reports other pounds';
        const message =
          `${report.id} reports ${describeLb(totalParts(lines))} ${moved} (${form}), ${otherSide}. ` +
          'Correct one of the two reports so that the transfer agrees.';
        return lines
          .slice(0, 1)
          .map(({ source }) => blocking('transfer-mismatch', message, within(report, source, 'pounds')));
      };
      return [
        ...mismatch(shipper, shipped, `sent to ${receiverId}`, received),
        ...mismatch(receiver, received, `received from ${shipperId}`, shipped),
      ];
    }

    const agreed = agreedClasses(pair);
    const askedInVain = CLASSES.slice(1).some((use) =>
      [shipped, received].some(
        (lines) => totalParts(lines.filter((line) => classNamed(line) === use)).skim > agreed.skim[use],
      ),
    );
    const message = `${shipperId} and ${receiverId} do not ask for the same class for their ${form} transfer, so it is Class I as far as they differ (§ 1000.42(a)).`;
    const places = [within(shipper, shipped[0]?.source, 'class'), within(receiver, received[0]?.source, 'class')];
    return askedInVain && form !== 'concentrated'
      ? places.map((place) => warning('transfer-class', message, place))
      : [];
  });
}

export function checkDiversions({ directory, reports }: Filing): Finding[] {
  return reports
    .filter((report) => report.lines.length > 0)
    .flatMap((report) => {
      const milkAt = groupBy(divertedMilk(report), ({ delivery }) => delivery.plantId);
      const diversions = report.lines.filter(isShipment).filter((line) => line.item === 'diversion');
      const linesAt = groupBy(diversions, (line) => line.otherPlantId);
      const plantIds = [...new Set([...milkAt.keys(), ...linesAt.keys()])].filter((id) => directory.plants.has(id));

      return plantIds.sort().flatMap((plantId) => {
        const [milk, lines] = [milkAt.get(plantId) ?? [], linesAt.get(plantId) ?? []];
        const [delivered, classified] = [wholeLb(poundsOf(milk)), productLb(totalParts(lines))];
        // Off farm weights, what a plant weighs in may be less than what was picked up; the rest is shrinkage.
        const lostOnTheWay =
          classified > 0n && classified < delivered && milk.some(({ delivery }) => delivery.basis === 'plant');
        if (delivered === classified || lostOnTheWay) return [];
        const message =
          `The diversion lines of ${report.id} show ${formatFigure(classified)} lb to ${plantId}, but the deliveries ` +
          `show ${formatFigure(delivered)} lb of pooled milk there. Correct one of them so that they agree.`;
        return [
          blocking(
            'diversion-mismatch',
            message,
            within(report, lines[0]?.source ?? milk[0]?.delivery.source, 'pounds'),
          ),
        ];
      });
    });
}
