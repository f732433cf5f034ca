import { blocking, formatFigure, sortedGroups, sumBy, warning, type Finding } from '@milkpool/figures';
import { within, type Filing } from '../../findings/filing';
import { checkReportLines } from '../../findings/report-lines';
import { totalMilk } from '../../month/producer-milk';
import type { Report } from '../../month/reports';
import { isFromThisOrder, plantMonths, type PlantMonth } from './plant-month';

function reportOf({ plant, lines }: PlantMonth): Report {
  const { plantId, name, handlerId } = plant;
  const noMilk = { milk: [], producers: [], totals: totalMilk([]) };
  return { id: plantId, name, kind: 'distributing', handlerId: handlerId ?? '', plantId, lines, ...noMilk };
}

function checkReferences(month: PlantMonth, { facts, directory }: Filing): Finding[] {
  const { plantId, handlerId, source } = month.plant;
  const strangers = month.lines.filter(
    (line) =>
      line.otherPlantId !== null && !directory.plants.has(line.otherPlantId) && !isFromThisOrder(line, directory),
  );
  const findings = strangers.map((line) => {
    const message = `Plant ${line.otherPlantId} is not in the registry for ${facts.month}. Correct the identifier, or add it to the plants table.`;
    return blocking('unknown-plant', message, within(reportOf(month), line.source, 'other_plant_id'));
  });
  if (handlerId !== null && directory.handlers.has(handlerId)) return findings;
  const message = `Partially regulated plant ${plantId} is operated by ${handlerId ?? 'nobody'}, who is not in the registry. Add the handler, or correct the plant.`;
  return [blocking('unknown-handler', message, { ...source, column: 'handler_id' }), ...findings];
}

function checkRoutes(month: PlantMonth): Finding[] {
  const routes = month.lines.filter(({ item }) => item === 'route');
  if (routes.some(({ inAreaLb }) => inAreaLb !== null) || sumBy(routes, ({ pounds }) => pounds).isZero()) return [];
  const message =
    `No route line of ${month.plant.plantId} says how much was sold in the marketing area, so none counts ` +
    'under § 1000.76. Fill in in_area_lb, with 0 if there was none.';
  return [warning('missing-in-area', message, within(reportOf(month), routes[0]?.source, 'in_area_lb'))];
}

/** The shipper's report is the one that counts, so the plant is told where its own claims more. */
function checkReceipts(month: PlantMonth, { directory, reports }: Filing): Finding[] {
  const { plantId } = month.plant;
  const received = month.lines.filter((line) => isFromThisOrder(line, directory));
  return sortedGroups(received, ({ otherPlantId }) => otherPlantId ?? '').flatMap(([shipperId, lines]) => {
    const shipped = (reports.find(({ id }) => id === shipperId)?.lines ?? []).filter(
      ({ item, otherPlantId }) => item !== 'receipt' && otherPlantId === plantId,
    );
    const receivedLb = sumBy(lines, ({ pounds }) => pounds);
    if (receivedLb.lte(sumBy(shipped, ({ pounds }) => pounds))) return [];
    const message =
      `${plantId} reports ${formatFigure(receivedLb)} lb from ${shipperId}, which reports less. Only what ` +
      `${shipperId} reports counts under § 1000.76. Correct one of the two reports.`;
    return [warning('receipt-not-shipped', message, within(reportOf(month), lines[0].source, 'pounds'))];
  });
}

function checkPlant(month: PlantMonth, filing: Filing): Finding[] {
  const { plant, lines, election } = month;
  const place = within(reportOf(month), plant.source);
  if (lines.length === 0) {
    const message =
      `Partially regulated plant ${plant.plantId} (${plant.name}) has filed no report, so nothing is billed under ` +
      '§ 1000.76. Import its report when it comes, and revise the month if it is closed by then.';
    return [warning('partially-regulated-unreported', message, place)];
  }
  const leftStatePool = !election && filing.facts.carried.qualification.statePooledPlantIds.includes(plant.plantId);
  const message =
    `${plant.plantId} paid under § 1000.76(c) last month, but has no State price for this one, so it is billed ` +
    'under (a). Add its row to the plant_elections table.';
  // Only option (b) allocates the plant's milk, so only there can a doubtful line matter.
  const lineFindings = checkReportLines({ ...filing, reports: [reportOf(month)] }).filter(
    ({ severity }) => severity === 'block' || election?.option === 'b',
  );
  return [
    ...checkReferences(month, filing),
    ...lineFindings,
    ...checkRoutes(month),
    ...checkReceipts(month, filing),
    ...(leftStatePool ? [warning('missing-state-price', message, place)] : []),
  ];
}

export function reviewPartiallyRegulated(filing: Filing): Finding[] {
  const { facts, directory } = filing;
  const strays = facts.filed.regulation.elections
    .filter(({ reportId }) => directory.kindOf(reportId) !== 'partially_regulated')
    .map(({ reportId, source }) => {
      const message = `${reportId} is not a partially regulated plant of order ${facts.rules.order} in ${facts.month}, so its election changes nothing. Correct the identifier, or the plant in the registry.`;
      return warning('election-without-plant', message, { ...source, column: 'report_id' });
    });
  return [...plantMonths(facts).flatMap((month) => checkPlant(month, filing)), ...strays];
}
