import { blocking, formatCount, groupBy, indexBy, warning, type Finding } from '@milkpool/figures';
import { isBetweenPoolPlants } from '../classification/receipts';
import type { Delivery } from '../month/book';
import { isMissing, isProducerMilk, reportIdOf } from '../month/reports';
import { within, type Filing } from './filing';

// Whether everything that the month's rows name is in the registry, in the role that they give it.

/** One finding for all the pickups with the same fault, at the first of them. */
function faultyDeliveries(
  deliveries: readonly Delivery[],
  report: typeof blocking,
  code: string,
  column: string,
  faultOf: (delivery: Delivery) => string | false,
): Finding[] {
  const faulty = deliveries.filter(faultOf);
  return [...groupBy(faulty, (delivery) => `${delivery.handlerId}\t${faultOf(delivery)}`).values()].map((alike) => {
    const first = alike.reduce((a, b) => (b.source.file === a.source.file && b.source.row < a.source.row ? b : a));
    const pickups = alike.reduce((count, delivery) => count + delivery.pickups, 0);
    const others = pickups > 1 ? ` The same holds for ${formatCount(pickups - 1, 'other row')}.` : '';
    return report(code, `${faultOf(first)}${others}`, { ...first.source, column, handlerId: first.handlerId });
  });
}

export function checkDeliveries({ facts, directory, reports }: Filing): Finding[] {
  const { month, rules } = facts;
  const unknown = (what: string, id: string): string =>
    `${what} ${id} is not in the registry for ${month}. Correct the identifier, or add it to the ${what.toLowerCase()}s table.`;
  const reportsById = indexBy(reports, (report) => report.id);
  const pooled = facts.filed.deliveries.filter((delivery) => isProducerMilk(delivery, directory));
  const known = pooled.filter(
    ({ handlerId, plantId }) => directory.handlers.has(handlerId) && directory.plants.has(plantId),
  );

  return [
    ...faultyDeliveries(
      pooled,
      blocking,
      'unknown-producer',
      'producer_id',
      ({ producerId }) => !directory.producers.has(producerId) && unknown('Producer', producerId),
    ),
    ...faultyDeliveries(
      pooled,
      blocking,
      'unknown-handler',
      'handler_id',
      ({ handlerId }) => !directory.handlers.has(handlerId) && unknown('Handler', handlerId),
    ),
    ...faultyDeliveries(
      pooled,
      blocking,
      'unknown-plant',
      'plant_id',
      ({ plantId }) => !directory.plants.has(plantId) && unknown('Plant', plantId),
    ),
    ...faultyDeliveries(known, blocking, 'no-report-for-milk', 'diverted_from', (delivery) => {
      const { divertedFrom, plantId, handlerId } = delivery;
      if (divertedFrom !== null && !directory.isPoolPlant(divertedFrom)) {
        return `${divertedFrom} is not a pool plant of order ${rules.order} in ${month}, so it cannot divert milk. Correct the plant or the registry.`;
      }
      return (
        !reportsById.has(reportIdOf(delivery, directory)) &&
        `${plantId} is not a pool plant of order ${rules.order} in ${month}, and ${handlerId} is not a cooperative. ` +
          'Name the pool plant that diverted this milk, or mark it as not pooled.'
      );
    }),
    ...faultyDeliveries(known, warning, 'handler-not-operator', 'handler_id', (delivery) => {
      const report = reportsById.get(reportIdOf(delivery, directory));
      const foreign = report && report.handlerId !== delivery.handlerId && !directory.isCooperative(delivery.handlerId);
      return (
        !!foreign &&
        `This milk is for the account of ${delivery.handlerId}, but counts in the report of ${report.id}, which ${report.handlerId} operates. Check the handler and diverted_from.`
      );
    }),
  ];
}

export function checkRegistry({ facts, directory, reports }: Filing): Finding[] {
  const operators = directory.poolPlants().flatMap(({ plantId, handlerId, source }) => {
    if (handlerId !== null && directory.handlers.has(handlerId)) return [];
    const message = `Pool plant ${plantId} is operated by ${handlerId ?? 'nobody'}, who is not in the registry. Add the handler, or correct the plant.`;
    return [blocking('unknown-handler', message, { ...source, column: 'handler_id' })];
  });
  const producerIds = new Set(reports.flatMap((report) => report.producers.map(({ producerId }) => producerId)));
  const members = facts.filed.producers.flatMap(({ producerId, cooperativeId, source }) => {
    if (!producerIds.has(producerId) || cooperativeId === null || directory.isCooperative(cooperativeId)) return [];
    const message = `Producer ${producerId} is a member of ${cooperativeId}, which is not a cooperative in the registry. Add it, or correct the producer.`;
    return [blocking('unknown-cooperative', message, { ...source, column: 'cooperative_id' })];
  });
  return [...operators, ...members];
}

export function checkReportIds({ facts, directory, reports }: Filing): Finding[] {
  const { month, rules, filed } = facts;
  const expected = new Set(reports.map((report) => report.id));
  const lines = filed.reportLines.filter(({ reportId }) => directory.kindOf(reportId) !== 'partially_regulated');
  const strays = [...lines, ...filed.deductions, ...filed.adjustments].filter(
    ({ reportId }) => !expected.has(reportId),
  );
  const unknown = [...groupBy(strays, ({ reportId, source }) => `${reportId}\t${source.file}`).values()].map(
    ([{ reportId, source }]) => {
      const message =
        `${reportId} has no report in order ${rules.order} for ${month}: it is neither a pool plant of that order nor a ` +
        'cooperative with milk of its own. Correct the identifier, or the plant in the registry.';
      return blocking('unknown-report', message, { ...source, column: 'report_id', reportId });
    },
  );
  const heardOf = new Set([
    ...Object.keys(facts.carried.closingInventory ?? {}),
    ...filed.reportLines.map(({ otherPlantId }) => otherPlantId),
    ...filed.deliveries.map(({ plantId }) => plantId),
  ]);
  const missing = reports.filter(isMissing).map((report) => {
    const source = report.milk[0]?.delivery.source ?? directory.plants.get(report.id)?.source;
    const message =
      `The report of receipts and utilization is missing for ${report.id} (${report.name}). Import it; ` +
      'a plant with nothing to report files one line of zero pounds.';
    const idle = report.milk.length === 0 && !heardOf.has(report.id);
    if (!idle) return blocking('missing-report', message, within(report, source));
    const taken = 'No delivery or other report names it, and it had no report last month, so it is taken as idle.';
    return warning('idle-plant', `${report.id} (${report.name}) has filed no report. ${taken}`, within(report, source));
  });
  return [...unknown, ...missing];
}

export function checkOtherPlants({ facts, directory, reports }: Filing): Finding[] {
  return reports.flatMap((report) =>
    report.lines.flatMap((line) => {
      const { otherPlantId, source } = line;
      const place = within(report, source, 'other_plant_id');
      if (otherPlantId !== null && !directory.plants.has(otherPlantId)) {
        const message = `Plant ${otherPlantId} is not in the registry for ${facts.month}. Correct the identifier, or add it to the plants table.`;
        return [blocking('unknown-plant', message, place)];
      }
      if (otherPlantId === report.id && isBetweenPoolPlants(line, directory)) {
        return [blocking('transfer-to-itself', `${report.id} cannot ship to itself. Name the other plant.`, place)];
      }
      return [];
    }),
  );
}

export function checkDeductions({ facts, reports }: Filing): Finding[] {
  const deductionsOf = groupBy(facts.filed.deductions, (deduction) => deduction.reportId);
  return reports.flatMap((report) => {
    const paid = new Set(report.producers.map(({ producerId }) => producerId));
    return (deductionsOf.get(report.id) ?? [])
      .filter(({ producerId }) => !paid.has(producerId))
      .map(({ producerId, source }) => {
        const message = `Producer ${producerId} has no milk in the report of ${report.id}, so there is no check to deduct from. Correct or remove the deduction.`;
        return blocking('deduction-without-milk', message, within(report, source, 'producer_id'));
      });
  });
}
