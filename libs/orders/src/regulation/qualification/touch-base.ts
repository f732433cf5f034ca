import { addMonths, daysIn, dec, formatCount, groupBy, monthNumber, monthRange } from '@milkpool/figures';
import { sortedGroups, type Exact, type Month } from '@milkpool/figures';
import type { Delivery } from '../../month/book';
import { isProducerMilk, reportIdOf } from '../../month/reports';
import type { OrderNumber } from '../../rules/order-rules';
import type { QualificationTest } from '../regulation-types';
import { poundsWhere, type Pooling } from './flows';
import { failure, lb, outcomeOf, waived, type Subject } from './outcomes';
import { Standards, type StandardInForce } from './standards';

// § .13: a producer's milk may be diverted only if enough of it reaches a pool plant.

const MOST_NAMED = 10;

interface Requirement {
  standard: StandardInForce;
  /** Those to whom it applies. */
  appliesTo: (producerId: string) => boolean;
  noun: string;
  enoughLb?: Exact;
}

/** The months whose touch-base decides who is tested in this one. None where everyone is, or no one. */
export function touchBaseSeasonBefore(order: OrderNumber, month: Month): Month[] {
  const season = new Standards(order, month, []).record.touch_base_days?.season?.months;
  if (!season || season.includes(monthNumber(month))) return [];
  return monthRange(addMonths(month, -12), month)
    .filter((earlier) => season.includes(monthNumber(earlier)))
    .slice(-season.length);
}

function requirements({ standards, facts, month }: Pooling, handlerId: string | null): Requirement[] {
  const found: Requirement[] = [];
  const monthly = standards.find('touch_base_days', handlerId);
  const season = standards.record.touch_base_days?.season;
  if (monthly && season && !season.months.includes(monthNumber(month))) {
    const missed = new Set(facts.missedTouchBaseIds);
    const standard = { ...monthly, cite: standards.cite(season.otherwiseCite) };
    found.push({ standard, appliesTo: (id) => missed.has(id), noun: 'producer' });
  } else if (monthly) found.push({ standard: monthly, appliesTo: () => true, noun: 'producer' });

  const first = standards.find('first_delivery_days', handlerId);
  if (first && facts.monthBefore) {
    const arrived = new Set(facts.monthBefore.newProducerIds);
    const enoughLb = standards.record.first_delivery_days?.enoughLb;
    found.push({ standard: first, appliesTo: (id) => arrived.has(id), noun: 'new producer', enoughLb });
  }
  return found;
}

/** A day's production is the month's pounds over its days, so it does not matter how pickups were summed. */
function touchBaseTest({ directory, month }: Pooling, days: Exact, enoughLb?: Exact): (milk: Delivery[]) => boolean {
  const [daysInMonth, daysAsked] = [dec(daysIn(month)), dec(days)];
  return (milk) => {
    const receivedLb = poundsWhere(milk.filter(({ pooled, plantId }) => pooled && directory.isPoolPlant(plantId)));
    if (receivedLb.isZero()) return false;
    if (enoughLb !== undefined && receivedLb.gte(enoughLb)) return true;
    return receivedLb.times(daysInMonth).gte(poundsWhere(milk).times(daysAsked));
  };
}

function describeDays(days: Exact, enoughLb: Exact | undefined): string {
  if (dec(days).isZero()) return 'no milk';
  const production = dec(days).eq(1) ? "a day's production" : `${days} days' production`;
  return `less than ${production}${enoughLb === undefined ? '' : `, and less than ${lb(dec(enoughLb))},`}`;
}

function testReport(
  pooling: Pooling,
  milkOf: ReadonlyMap<string, Delivery[]>,
  subject: Subject,
  diverted: Delivery[],
  { standard, appliesTo, noun, enoughLb }: Requirement,
): QualificationTest[] {
  const tested = groupBy(
    diverted.filter(({ producerId }) => appliesTo(producerId)),
    ({ producerId }) => producerId,
  );
  const days = standard.value;
  if (tested.size === 0) return [];
  if (days === null) return [waived(standard, subject)];

  const touchesBase = touchBaseTest(pooling, days, enoughLb);
  const producerIds = [...tested.keys()].filter((id) => !touchesBase(milkOf.get(id) ?? []));
  if (producerIds.length === 0) {
    const detail = `${subject.subject} diverted the milk of ${formatCount(tested.size, noun)}, and each touched base.`;
    return [outcomeOf(standard, subject, 'met', detail)];
  }
  producerIds.sort();
  const ineligibleLb = poundsWhere(producerIds.flatMap((id) => tested.get(id) ?? []));
  const others = producerIds.length > MOST_NAMED ? ` and ${formatCount(producerIds.length - MOST_NAMED, 'other')}` : '';
  const detail =
    `${subject.subject} diverted ${lb(ineligibleLb)} from ${formatCount(producerIds.length, noun)} who delivered ` +
    `${describeDays(days, enoughLb)} to pool plants: ${producerIds.slice(0, MOST_NAMED).join(', ')}${others}.`;
  return [{ ...failure(standard, subject, ineligibleLb, detail), producerIds }];
}

/** One result for each report that holds diverted milk, however many producers it has. */
export function testTouchBase(pooling: Pooling): QualificationTest[] {
  const { deliveries, directory, standards, facts } = pooling;
  const diverted = deliveries.filter(
    (each) =>
      !directory.isPoolPlant(each.plantId) && directory.plants.has(each.plantId) && isProducerMilk(each, directory),
  );
  const milkOf = groupBy(deliveries, ({ producerId }) => producerId);
  return sortedGroups(diverted, (each) => reportIdOf(each, directory)).flatMap(([reportId, own]) => {
    const handlerId = directory.plants.get(reportId)?.handlerId ?? own[0].handlerId;
    const subject = { subject: reportId, reportId, handlerId };
    const tests = requirements(pooling, handlerId).flatMap((each) => testReport(pooling, milkOf, subject, own, each));
    const first = standards.find('first_delivery_days', handlerId);
    if (!first || facts.monthBefore) return tests;
    return [...tests, outcomeOf(first, subject, 'not_tested', 'The month before is not in the book.')];
  });
}
