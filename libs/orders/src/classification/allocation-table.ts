import { sortedGroups, type Source } from '@milkpool/figures';
import { CLASSES } from '../classes';
import type { AllocationRow, Inventory, Movement } from '../month/month-result';
import type { Report } from '../month/reports';
import { producerClasses, subtractedAt, type ClassifiedReport } from './classify-report';
import {
  addClasses,
  allClasses,
  byPart,
  PARTS,
  partsOf,
  totalLb,
  totalParts,
  written,
  writtenByClass,
  type ByPart,
  type ClassLb,
} from './pounds';
import { isReceipt } from './receipts';
import type { Shipment } from './shipments';
import { EVERY_STEP, STEPS, type AllocationStep } from './steps';

function row(step: string, label: string, cite: string, lb: ByPart<ClassLb>, sources: Source[] = []): AllocationRow {
  return { step, label, cite, classes: writtenByClass(lb), sources };
}

function sourcesAt({ parts, transfersIn }: ClassifiedReport, step: AllocationStep): Source[] {
  if (step === '10') return transfersIn.flatMap((transfer) => transfer.receivedSources);
  const taken = PARTS.flatMap((part) => parts[part].subtractions).filter((each) => each.step === step);
  return [...new Set(taken.flatMap(({ receipt }) => receipt?.sources ?? []))];
}

export function allocationTable(classified: ClassifiedReport): AllocationRow[] {
  const { report, parts } = classified;
  const useSources = report.lines.filter((line) => !isReceipt(line)).map((line) => line.source);
  const reported = byPart((part) => parts[part].reported);
  const shrinkage = byPart((part) => parts[part].shrinkage);
  const gross = byPart((part) => addClasses([reported[part], shrinkage[part]]));
  const steps = STEPS.flatMap(({ step, label, cite }) => {
    const lb = subtractedAt(classified, [step]);
    const tookAny = PARTS.some((part) => allClasses(lb[part]) > 0n);
    return tookAny ? [row(step, label, cite, lb, sourcesAt(classified, step))] : [];
  });
  return [
    row('reported', 'Utilization reported', '§ 1000.43(a)', reported, useSources),
    row('shrinkage', 'Shrinkage', '§ 1000.43(b)', shrinkage),
    row('gross', 'Gross utilization', '§ 1000.43(b)(3)', gross),
    ...steps,
    row('producer', 'Producer milk', '§ 1000.44(c)', producerClasses(classified)),
  ];
}

function shipped({ plantId, item, form, classes, cite, sources }: Shipment): Movement {
  return { direction: 'out', plantId, item, form, classes: writtenByClass(classes), cite, sources };
}

/** What came from and went to each other plant, by class: the matter of § 1000.45(b) and (c). */
export function movementsOf(classified: ClassifiedReport): Movement[] {
  const fromPlants = classified.receipts.filter(({ plantId }) => plantId !== null);
  const received = sortedGroups(fromPlants, ({ plantId, form }) => `${plantId}\t${form}`).map(([, group]): Movement => {
    const [{ plantId, form }] = group;
    const classes = writtenByClass(subtractedAt(classified, EVERY_STEP, (receipt) => group.includes(receipt)));
    const sources = group.flatMap((receipt) => receipt.sources);
    return { direction: 'in', plantId: plantId ?? '', item: 'receipt', form, classes, cite: '§ 1000.44', sources };
  });
  const transferredIn = classified.transfersIn
    .filter(({ form }) => form !== 'concentrated')
    .map((transfer): Movement => {
      const { reportId: plantId, receivedSources: sources } = transfer;
      return { ...shipped(transfer), direction: 'in', plantId, item: 'receipt', sources };
    });
  return [...received, ...transferredIn, ...[...classified.transfersOut, ...classified.shipments].map(shipped)];
}

export function inventoryOf(report: Pick<Report, 'lines'>, item: 'opening_inventory' | 'closing_inventory'): Inventory {
  const lines = report.lines.filter((line) => line.item === item);
  return {
    packaged: written(totalParts(lines.filter((line) => line.form === 'packaged'))),
    other: written(totalParts(lines.filter((line) => line.form !== 'packaged'))),
  };
}

/** Every pound received is in one class, and what the steps leave is exactly the producer milk. */
export function assertPoundsConserved({ report, parts }: ClassifiedReport): void {
  for (const part of PARTS) {
    const { producer, subtractions } = parts[part];
    const allocated = totalLb(subtractions, ({ step, lb }) => (step === '11' ? 0n : allClasses(lb)));
    const balanced =
      allocated === totalParts(report.lines.filter(isReceipt))[part] &&
      allClasses(producer) === partsOf(report.totals)[part] &&
      CLASSES.every((use) => producer[use] >= 0n);
    if (!balanced) throw new Error(`The ${part} classified for ${report.id} is not the ${part} that it received.`);
  }
}
