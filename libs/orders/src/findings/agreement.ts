import { blocking, formatFigure, groupBy, indexBy, warning, type Finding } from '@milkpool/figures';
import { CLASSES } from '../classes';
import { agreedClasses, pairTransfers } from '../classification/pool-transfers';
import { PARTS, partsOf, productLb, totalParts, type ByPart } from '../classification/pounds';
import { classNamed } from '../classification/products';
import { isShipment } from '../classification/shipments';
import { totalMilk } from '../month/producer-milk';
import { divertedMilk } from '../month/reports';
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
    const places = [
      within(shipper, (shipped[0] ?? received[0])?.source, 'pounds'),
      within(receiver, (received[0] ?? shipped[0])?.source, 'pounds'),
    ];
    if (PARTS.some((part) => sent[part] !== arrived[part])) {
      const message =
        `${shipperId} reports ${describeLb(sent)} of ${form} milk sent to ${receiverId}, but ${receiverId} reports ` +
        `${describeLb(arrived)} received. Correct one of the reports so that the transfer agrees.`;
      return places
        .filter((_, side) => [shipped, received][side]?.length)
        .map((place) => blocking('transfer-mismatch', message, place));
    }

    const agreed = agreedClasses(pair);
    const askedInVain = CLASSES.slice(1).some((use) =>
      [shipped, received].some(
        (lines) => totalParts(lines.filter((line) => classNamed(line) === use)).skim > agreed.skim[use],
      ),
    );
    const message = `${shipperId} and ${receiverId} do not ask for the same class for their ${form} transfer, so it is Class I as far as they differ (§ 1000.42(a)).`;
    return askedInVain && form !== 'concentrated'
      ? places.map((place) => warning('transfer-class', message, { ...place, column: 'class' }))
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
        const [delivered, classified] = [productLb(partsOf(totalMilk(milk))), productLb(totalParts(lines))];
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
