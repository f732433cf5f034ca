import type { Month } from '@milkpool/figures';
import { formOf, isUnregulated } from '../classification/receipts';
import type { ReportLine } from '../month/book';
import type { Directory } from '../month/directory';
import type { Filed } from '../month/month-input';
import type { OrderNumber } from '../rules';
import type { Haul } from './distances';
import { creditRules } from './rules';

type FiledMonth = Pick<Filed, 'deliveries' | 'reportLines'> & { order: OrderNumber; month: Month };

/** The hauls whose miles can change a figure of the month: those of credits, and of § 1000.44(a)(8). */
export function monthHauls({ order, month, deliveries, reportLines }: FiledMonth, directory: Directory): Haul[] {
  const { plantCredits } = creditRules(order, month);
  const isMeasured = (line: ReportLine): boolean =>
    line.credit !== null ||
    isUnregulated(directory.kindOf(line.otherPlantId)) ||
    (plantCredits !== null && formOf(line) === 'bulk' && directory.isPoolPlant(line.otherPlantId));

  const fromFarms = deliveries.flatMap(({ credit, producerId, plantId }): Haul[] => {
    const origin = credit && directory.producers.get(producerId)?.countyFips;
    return origin ? [{ from: 'farm', origin, plantId }] : [];
  });
  const fromPlants = reportLines.flatMap((line): Haul[] =>
    line.item === 'receipt' && line.otherPlantId !== null && isMeasured(line)
      ? [{ from: 'plant', origin: line.otherPlantId, plantId: line.reportId }]
      : [],
  );
  return [...fromFarms, ...fromPlants];
}
