import {
  allocationTable,
  heading,
  lineRow,
  lineTable,
  lineTotal,
  named,
  note,
  stepTable,
  type Block,
} from '@milkpool/documents';
import { formatDate } from '@milkpool/figures';
import type { PartiallyRegulatedResult } from '@milkpool/orders';

/** A partially regulated plant's part of its handler's statement. */
export function plantSection(plant: PartiallyRegulatedResult): Block[] {
  const { option, lines, amount, owedElsewhere } = plant;
  const elsewhere = owedElsewhere && [
    lineTable(`Owed to the fund of order ${owedElsewhere.order}, and not billed here`, [lineRow(owedElsewhere.line)]),
  ];
  return [
    heading(`${named(plant.name, plant.plantId)}, partially regulated`),
    stepTable('Sales in the marketing area', plant.steps),
    ...(plant.allocation.length > 0 ? [allocationTable(plant)] : []),
    lineTable('Payment to the producer-settlement fund', [
      ...lines.map(lineRow),
      lineTotal('Due to the fund', amount, `§ 1000.76(${option})`),
    ]),
    lineTable('Assessment', [lineRow(plant.adminAssessment)]),
    ...(elsewhere ?? []),
    note(`The payment is due by ${formatDate(plant.due)}, and the assessment by ${formatDate(plant.assessmentDue)}.`),
  ];
}
