import { groupBy, sortBy } from '@milkpool/figures';
import { isReceipt } from '../../classification/receipts';
import type { Form, Plant, ReportLine } from '../../month/book';
import type { Directory } from '../../month/directory';
import type { MonthFacts } from '../../month/month-input';
import type { PlantElection } from '../regulation-types';

/** A partially regulated plant and what was filed for it, § .30(b). */
export interface PlantMonth {
  plant: Plant;
  lines: ReportLine[];
  election: PlantElection | undefined;
}

/** Those registered under this order, and those of another that reported sales here too. */
export function plantMonths({ filed, rules }: MonthFacts): PlantMonth[] {
  const linesOf = groupBy(filed.reportLines, (line) => line.reportId);
  const plants = filed.plants.filter(
    ({ kind, order, plantId }) => kind === 'partially_regulated' && (order === rules.order || linesOf.has(plantId)),
  );
  return sortBy(plants, ({ plantId }) => plantId).map((plant) => ({
    plant,
    lines: linesOf.get(plant.plantId) ?? [],
    election: filed.regulation.elections.find(({ reportId }) => reportId === plant.plantId),
  }));
}

/** § 1000.15: neither cream nor a nonfluid product is a fluid milk product. */
export function isFluidMilk({ form }: { form: Form | null }): boolean {
  return form !== 'cream' && form !== 'nonfluid';
}

/** A receipt from a pool plant or a cooperative, whose own report says how it was classified. */
export function isFromThisOrder(line: ReportLine, directory: Directory): boolean {
  const { otherPlantId: id, form } = line;
  if (!isReceipt(line) || id === null || form === 'nonfluid') return false;
  return directory.isPoolPlant(id) || (!directory.plants.has(id) && directory.isCooperative(id));
}
