import { sortedGroups, type Source } from '@milkpool/figures';
import { byClass } from '../classes';
import type { Form, ReportLine } from '../month/book';
import type { Directory } from '../month/directory';
import type { Report } from '../month/reports';
import { allClasses, byPart, lesser, totalParts, type ByPart, type ClassLb } from './pounds';
import { classNamed } from './products';
import { formOf, isBetweenPoolPlants } from './receipts';
import { shipmentKey, type Shipment } from './shipments';

/** What the two plants each say of one form of milk that moved between them. */
export interface TransferLines {
  shipperId: string;
  receiverId: string;
  form: Form;
  shipped: ReportLine[];
  received: ReportLine[];
}

/** What the shipper's other source milk asks of a transfer, § 1000.42(a)(2) and (3). */
export interface TransferLimits {
  /** Pounds to keep out of Class I, so that the shipper's step (3) milk stays out of it. */
  shieldLb: bigint;
  /** Pounds that pass on the shipper's step (8) and step (9) milk. */
  unregulatedLb: bigint;
  otherOrderLb: bigint;
}

/** A shipment to a pool plant. Its `classes` start as agreed, and end as the receiving plant's allocation finds them. */
export interface PoolTransfer extends Shipment {
  agreed: ByPart<ClassLb>;
  /** The part of `lb` that was diverted, not transferred. */
  divertedLb: ByPart<bigint>;
  limits: ByPart<TransferLimits>;
  receivedSources: Source[];
}

export function pairTransfers(reports: readonly Report[], directory: Directory): TransferLines[] {
  const lines = reports.flatMap((report) => report.lines.filter((line) => isBetweenPoolPlants(line, directory)));
  const ends = (line: ReportLine): Pick<TransferLines, 'shipperId' | 'receiverId' | 'form'> => {
    const [own, other] = [line.reportId, line.otherPlantId ?? ''];
    const [shipperId, receiverId] = line.item === 'receipt' ? [other, own] : [own, other];
    return { shipperId, receiverId, form: formOf(line) };
  };
  return sortedGroups(lines, (line) => Object.values(ends(line)).join('\t')).map(([, group]) => ({
    ...ends(group[0]),
    shipped: group.filter((line) => line.item !== 'receipt'),
    received: group.filter((line) => line.item === 'receipt'),
  }));
}

/** § 1000.42(a): Class I, except for the pounds that both plants put in the same other class. */
export function agreedClasses({ shipped, received }: TransferLines): ByPart<ClassLb> {
  const asked = byClass((use) =>
    [shipped, received].map((lines) => totalParts(lines.filter((line) => use !== 1 && classNamed(line) === use))),
  );
  return byPart((part) => {
    const agreed = byClass((use) => asked[use].map((lb) => lb[part]).reduce(lesser));
    return { ...agreed, 1: totalParts(shipped)[part] - allClasses(agreed) };
  });
}

export function poolTransfer(lines: TransferLines): PoolTransfer {
  const { shipperId: reportId, receiverId: plantId, form, shipped, received } = lines;
  const diversions = shipped.filter((line) => line.item === 'diversion');
  return {
    id: shipmentKey({ reportId, plantId, form }),
    reportId,
    plantId,
    item: diversions.length === shipped.length ? 'diversion' : 'transfer',
    form,
    lb: totalParts(shipped),
    divertedLb: totalParts(diversions),
    agreed: agreedClasses(lines),
    classes: agreedClasses(lines),
    limits: byPart(() => ({ shieldLb: 0n, unregulatedLb: 0n, otherOrderLb: 0n })),
    cite: '§ 1000.42(a)',
    sources: shipped.map((line) => line.source),
    receivedSources: received.map((line) => line.source),
  };
}
