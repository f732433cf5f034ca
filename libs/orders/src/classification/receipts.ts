import { sortedGroups, type Source } from '@milkpool/figures';
import { RECEIPT_ITEMS, type Form, type PlantKind, type ReportLine } from '../month/book';
import type { Directory } from '../month/directory';
import type { Report } from '../month/reports';
import { totalParts, type ByPart } from './pounds';
import { classNamed } from './products';
import type { AllocationStep } from './steps';

/** Receipts other than producer milk that are alike in everything that allocation and pricing ask. */
export interface Receipt {
  id: string;
  /** The first step that takes it. */
  step: AllocationStep;
  form: Form;
  plantId: string | null;
  /** Which paragraph of § .60 prices the part of it that lands in Class I. */
  pricedAs: 'other_source' | 'unregulated' | null;
  lb: ByPart<bigint>;
  sources: Source[];
}

export function isReceipt(line: ReportLine): boolean {
  return RECEIPT_ITEMS.some((item) => item === line.item);
}

export function formOf(line: Pick<ReportLine, 'form'>): Form {
  return line.form ?? 'bulk';
}

/** Milk or cream that moved between two pool plants, which both must report. */
export function isBetweenPoolPlants(line: ReportLine, directory: Directory): boolean {
  const moved = line.item === 'receipt' || line.item === 'transfer' || line.item === 'diversion';
  return moved && line.form !== 'nonfluid' && directory.isPoolPlant(line.otherPlantId);
}

/** A plant that no order fully regulates or exempts supplies milk as an unregulated supply plant, § 1000.8(d). */
export function isUnregulated(kind: PlantKind | undefined): boolean {
  return kind === 'unregulated_supply' || kind === 'partially_regulated' || kind === 'nonpool';
}

function stepOf(line: ReportLine, kind: PlantKind | undefined, pooledLastMonth: boolean): AllocationStep {
  const form = formOf(line);
  const asked = classNamed(line);
  if (line.item === 'opening_inventory') return form === 'packaged' && pooledLastMonth ? '1' : '7';
  if (form === 'nonfluid' || form === 'concentrated') return asked === 1 ? '43d' : asked === 2 ? '2' : '3i';
  if (line.origin === 'unapproved') return '3ii';
  if (kind === 'exempt') return '3iii';
  if (kind === 'producer_handler') return '3iv';
  if (line.origin === 'other_market') return '3v';
  if (kind !== 'other_order' && !isUnregulated(kind)) return '3ii';
  if (form === 'cream') return '3i';
  if (form === 'packaged' && (kind === 'other_order' || line.offset)) return '1';
  const lowerClassAsked = asked !== null && asked !== 1;
  if (kind === 'other_order') return lowerClassAsked ? '6' : '9';
  return lowerClassAsked ? '4' : '8';
}

function pricingOf(line: ReportLine, step: AllocationStep, directory: Directory): Receipt['pricedAs'] {
  const kind = directory.kindOf(line.otherPlantId);
  const form = formOf(line);
  if (step === '4' || step === '8' || (form === 'concentrated' && isUnregulated(kind))) {
    return line.offset ? null : 'unregulated';
  }
  // Cream and concentrate from a regulated plant were priced where they came from.
  const regulated = kind === 'other_order' || directory.isPoolPlant(line.otherPlantId);
  return regulated && (form === 'cream' || form === 'concentrated') ? null : 'other_source';
}

/** A report's opening inventory and receipts, less the pool plant milk that step (10) takes. */
export function receiptsOf(report: Report, directory: Directory, pooledLastMonth: boolean): Receipt[] {
  const sorted = report.lines
    .filter((line) => isReceipt(line) && (!isBetweenPoolPlants(line, directory) || line.form === 'concentrated'))
    .map((line) => {
      const step = stepOf(line, directory.kindOf(line.otherPlantId), pooledLastMonth);
      const plantId = line.item === 'receipt' ? line.otherPlantId : null;
      return { line, step, plantId, form: formOf(line), pricedAs: pricingOf(line, step, directory) };
    });
  const alike = sortedGroups(sorted, (each) => [each.plantId, each.step, each.form, each.pricedAs].join('\t'));
  return alike.map(([id, group]) => {
    const [{ step, form, plantId, pricedAs }] = group;
    const lines = group.map(({ line }) => line);
    return { id, step, form, plantId, pricedAs, lb: totalParts(lines), sources: lines.map((line) => line.source) };
  });
}
