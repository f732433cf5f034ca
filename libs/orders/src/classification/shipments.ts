import { sortedGroups, type Source } from '@milkpool/figures';
import type { MilkClass } from '../classes';
import type { Form, OtherOrderClass, PlantKind, ReportLine } from '../month/book';
import type { Directory } from '../month/directory';
import type { Report } from '../month/reports';
import {
  addClasses,
  allIn,
  byPart,
  OTHER_THAN_CLASS_I,
  PARTS,
  partsOf,
  proRata,
  totalParts,
  type ByPart,
  type ClassLb,
} from './pounds';
import { classNamed } from './products';
import { formOf, isBetweenPoolPlants } from './receipts';

/** A report's transfers or diversions of one form to one plant. */
export interface Shipment {
  id: string;
  reportId: string;
  plantId: string;
  item: 'transfer' | 'diversion';
  form: Form;
  lb: ByPart<bigint>;
  classes: ByPart<ClassLb>;
  cite: string;
  sources: Source[];
}

export interface NonpoolShipment extends Shipment {
  claimed: MilkClass | null;
}

export function isShipment(line: ReportLine): line is ReportLine & { item: Shipment['item']; otherPlantId: string } {
  return (line.item === 'transfer' || line.item === 'diversion') && line.otherPlantId !== null;
}

/** The class of a shipment to a nonpool plant, before that plant's own use or the other order's allocation is known. */
function classOnItsFace(kind: PlantKind | undefined, form: Form, claimed: MilkClass | null): [MilkClass, string] {
  if (form === 'nonfluid') return [claimed ?? 4, '§ 1000.40'];
  if (kind === 'producer_handler') return [1, '§ 1000.42(c)(1)'];
  if (kind === 'other_order') return [1, form === 'packaged' ? '§ 1000.42(b)(1)' : '§ 1000.42(b)(2)(iii)'];
  if (kind === 'food_processor') {
    // Class 1 declares that the plant's records are closed to audit; class 2 on packages, that they exceed a gallon.
    const inClass2 = form === 'packaged' ? claimed === 2 : claimed !== 1;
    return [inClass2 ? 2 : 1, '§ 1000.40(b)(1)'];
  }
  if (form === 'packaged') return [1, kind === 'exempt' ? '§ 1000.42(c)(2)' : '§ 1000.42(d)(1)'];
  return [claimed ?? 1, kind === 'exempt' ? '§ 1000.42(c)(3)' : '§ 1000.42(d)(2)'];
}

export function nonpoolShipmentsOf(report: Report, directory: Directory): NonpoolShipment[] {
  const lines = report.lines.filter(isShipment).filter((line) => !isBetweenPoolPlants(line, directory));
  const idOf = (line: ReportLine): string =>
    [report.id, line.otherPlantId, line.item, formOf(line), classNamed(line)].join('\t');
  return sortedGroups(lines, idOf).map(([id, group]) => {
    const [first] = group;
    const shipped = { id, reportId: report.id, plantId: first.otherPlantId, item: first.item, form: formOf(first) };
    const claimed = classNamed(first);
    const lb = totalParts(group);
    const [use, cite] = classOnItsFace(directory.kindOf(shipped.plantId), shipped.form, claimed);
    const classes = byPart((part) => allIn(use, lb[part]));
    return { ...shipped, claimed, lb, classes, cite, sources: group.map((line) => line.source) };
  });
}

export function shipmentKey({ reportId, plantId, form }: Pick<Shipment, 'reportId' | 'plantId' | 'form'>): string {
  return [reportId, plantId, form].join('\t');
}

/** § 1000.42(b)(2): bulk shipments take the classes that the other order gave them. The rest stays in Class I. */
export function takeOtherOrderClasses(shipments: readonly Shipment[], allocated: readonly OtherOrderClass[]): void {
  for (const [key, rows] of sortedGroups(allocated, shipmentKey)) {
    const covered = shipments.filter((shipment) => shipmentKey(shipment) === key);
    for (const shipment of covered) {
      shipment.cite = '§ 1000.42(b)(2)';
      shipment.sources.push(...rows.map((row) => row.source));
    }
    for (const part of PARTS) {
      const given = addClasses(rows.map((row) => allIn(row.class, partsOf(row)[part])));
      for (const use of OTHER_THAN_CLASS_I) {
        for (const [{ classes }, lb] of proRata(given[use], covered, (each) => each.classes[part][1])) {
          classes[part][1] -= lb;
          classes[part][use] += lb;
        }
      }
    }
  }
}
