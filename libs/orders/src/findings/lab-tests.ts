import { blocking, dayOf, formatCount, groupBy, warning, type Finding } from '@milkpool/figures';
import type { Delivery } from '../month/book';
import { testsNeeded, type Test } from '../month/producer-milk';
import { isProducerMilk } from '../month/reports';
import type { Filing } from './filing';

const TEST_NAMES: Record<Test, [name: string, column: string]> = {
  butterfatLb: ['butterfat', 'butterfat_pct'],
  proteinLb: ['protein', 'protein_pct'],
  otherSolidsLb: ['other solids', 'other_solids_pct'],
  sccTimesLb: ['somatic cell', 'scc'],
};

export function checkLabTests({ facts, directory }: Filing): Finding[] {
  const { deliveries } = facts.filed;
  return testsNeeded(facts.rules).flatMap((test) => {
    const [name, column] = TEST_NAMES[test];
    const untested = deliveries.filter((delivery) => delivery[test] === null && isProducerMilk(delivery, directory));
    if (untested.length === 0) return [];
    const tested = new Set(
      deliveries.filter((delivery) => delivery[test] !== null).map(({ producerId }) => producerId),
    );

    return [...groupBy(untested, ({ producerId }) => producerId)].map(([producerId, pickups]) => {
      const [{ source, handlerId }] = pickups;
      const place = { ...source, column, handlerId };
      if (!tested.has(producerId)) {
        return blocking(
          'no-test',
          `Producer ${producerId} has no ${name} test at all in ${facts.month}. Enter at least one.`,
          place,
        );
      }
      const message = `Producer ${producerId} has ${formatCount(pickups.length, 'pickup')} with no ${name} test; the producer's average for the month is used.`;
      return warning('untested-pickup', message, place);
    });
  });
}

function lastPickupDay({ days }: Delivery): number {
  return 32 - Math.clz32(days);
}

export function checkLastShipped({ facts, directory }: Filing): Finding[] {
  const late = facts.filed.deliveries.filter((delivery) => {
    const lastShipped = directory.producers.get(delivery.producerId)?.lastShipped;
    return lastShipped && dayOf(facts.month, lastPickupDay(delivery)) > lastShipped;
  });
  return [...groupBy(late, ({ producerId }) => producerId)].map(([producerId, [{ source, handlerId }]]) => {
    const message =
      `Producer ${producerId} has pickups after ${directory.producer(producerId).lastShipped}, the last day shipped in ` +
      'the registry, which may cancel a partial payment. Correct last_shipped or the date.';
    return warning('shipped-after-quitting', message, { ...source, column: 'date', handlerId });
  });
}
